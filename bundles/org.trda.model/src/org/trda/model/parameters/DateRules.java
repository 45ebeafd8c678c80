package org.trda.model.parameters;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.text.InputException;
import org.trda.model.Phase;
import org.trda.model.SystemModel;
import org.trda.model.editing.Schedule;

/** The rules for dates and testers. Each gives what is wrong, or nothing. */
final class DateRules {
    private DateRules() {}

    static String date(String subject, @Nullable String text) {
        return text == null || text.isBlank() || Schedule.date(text).isPresent()
                ? ""
                : subject + " must be a date such as 2027-03-31, but is \"" + text + "\".";
    }

    static String lastDay(Phase phase) {
        Optional<LocalDate> last = Schedule.date(phase.getEndDate());
        if (last.isEmpty() || !(phase.eContainer() instanceof SystemModel model)) {
            return date("The last day", phase.getEndDate());
        }
        return Schedule.firstDay(model, model.getPhases().indexOf(phase))
                .filter(last.get()::isBefore)
                .map(first -> "The last day, " + last.get() + ", is before the phase's first day, " + first + ".")
                .orElse("");
    }

    static String workingDays(SystemModel model) {
        try {
            WorkingWeek.parse(String.valueOf(model.getWorkingDays()));
            return "";
        } catch (InputException unreadable) {
            return unreadable.getMessage();
        }
    }

    static String holidays(SystemModel model) {
        return model.getHolidays().stream()
                .map(day -> date("A holiday", day))
                .filter(fault -> !fault.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Hours that follow from testers follow every change of the calendar too. */
    static void updatingHours(EObject owner, Runnable change) {
        change.run();
        if (EcoreUtil.getRootContainer(owner) instanceof SystemModel model) {
            Schedule.updateHours(model);
        }
    }

    /** A first start date gives every phase two weeks, and an empty one drops the dates. */
    static void datingPhases(SystemModel model, Runnable change) {
        change.run();
        if (model.getStartDate().isBlank()) {
            Schedule.setDates(model, List.of());
        } else if (model.getPhases().stream()
                .allMatch(phase -> phase.getEndDate().isBlank())) {
            Schedule.date(model.getStartDate())
                    .ifPresent(first -> Schedule.setDates(
                            model, fortnights(first, model.getPhases().size())));
        }
        Schedule.updateHours(model);
    }

    private static List<LocalDate> fortnights(LocalDate first, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(phase ->
                        phase == 0 ? first : first.plusWeeks(2L * phase).minusDays(1))
                .toList();
    }
}
