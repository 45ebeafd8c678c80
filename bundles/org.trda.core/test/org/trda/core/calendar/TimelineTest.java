package org.trda.core.calendar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.LimitedSystems;
import org.trda.core.text.InputException;

/** March 2027 starts on a Monday. Its 10th is taken for a holiday. */
class TimelineTest {
    private static final WorkCalendar CALENDAR = new WorkCalendar(WorkingWeek.MONDAY_TO_FRIDAY, Set.of(march(10)));

    /** Two testers for five days, and then five for nine. */
    private static final Problem PROBLEM =
            LimitedSystems.series(List.of(80L, 360L), PhaseLimits.NONE, PhaseLimits.NONE);

    private static final Timeline TIMELINE = new Timeline(
            PROBLEM,
            new Plan(new long[][] {{80, 0}, {40, 120}}),
            new Timetable(CALENDAR, march(1), List.of(march(5), march(19)), 8));

    private static LocalDate march(int day) {
        return LocalDate.of(2027, 3, day);
    }

    @Property(seed = "1", tries = 200)
    void workingDaysAgreeWithCountingEachDay(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LocalDate first = march(1).plusDays(random.nextInt(-9, 15));
        LocalDate last = first.plusDays(random.nextInt(40));
        List<LocalDate> days = first.datesUntil(last.plusDays(1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5 && !day.equals(march(10)))
                .toList();
        assertEquals(days.size(), CALENDAR.workingDays(first, last));
        if (!days.isEmpty()) {
            assertEquals(Optional.of(days.getLast()), CALENDAR.dayReached(first, 8 * days.size() - 3, 8));
        }
    }

    @Test
    void aWorkingWeekReadsBack() throws InputException {
        assertEquals("mon-thu,sun", WorkingWeek.parse("Sunday to Thursday").toString());
        assertEquals(WorkingWeek.parse("sun-thu"), WorkingWeek.parse("mon-thu,sun"));
        assertThrows(InputException.class, () -> WorkingWeek.parse("weekdays"));
    }

    @Test
    void aPhaseWithHoursToSpareEndsEarlyAtItsOwnPace() {
        assertEquals(Optional.of(new Span(march(8), march(12))), TIMELINE.span(1));
        assertEquals(Optional.empty(), TIMELINE.span(1, 0));
        assertEquals(Optional.of(march(12)), TIMELINE.end());
        assertEquals(2, TIMELINE.testers(0, 0));
        assertEquals(3.75, TIMELINE.testers(1, 1));
        assertArrayEquals(new long[] {100, 60}, TIMELINE.hoursBy(march(10)));
    }

    @Test
    void theFirstDayMayLiePastThePlansEndOrOutOfSight() {
        assertEquals(Optional.of(march(1)), TIMELINE.firstDay(totals -> true));
        assertEquals(Optional.of(march(11)), TIMELINE.firstDay(totals -> totals[1] > 60));
        // Forty hours a day, half of them on each module.
        assertEquals(Optional.of(march(22)), TIMELINE.firstDay(totals -> totals[1] >= 240));
        assertEquals(Optional.empty(), TIMELINE.firstDay(totals -> totals[1] > 1_000_000));
    }
}
