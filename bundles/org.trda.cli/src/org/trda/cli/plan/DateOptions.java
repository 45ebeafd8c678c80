package org.trda.cli.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.options.OptionValues;
import org.trda.cli.options.UsageException;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Schedule;
import org.trda.model.parameters.PhaseParameters;
import picocli.CommandLine.Option;

/** The options that give the phases dates and people. */
final class DateOptions {

    @Option(
            names = "--phase-dates",
            paramLabel = "START,END1,END2,...",
            description =
                    "The first day of phase 1, then the last day of each phase, as in 2027-03-31. 'none' drops the dates.")
    private @Nullable String phaseDates;

    @Option(
            names = "--testers",
            paramLabel = "N|N1,N2,...",
            description = "In place of a budget: the testers in every open phase, or in each. Needs dates.")
    private @Nullable String testers;

    @Option(
            names = "--hours-per-day",
            paramLabel = "HOURS",
            description = "The test hours of one tester on a working day. Default: 8.")
    private @Nullable String hoursPerDay;

    @Option(names = "--working-days", paramLabel = "DAYS", description = "Such as sun-thu, or all. Default: mon-fri.")
    private @Nullable String workingDays;

    @Option(names = "--holidays", paramLabel = "DATE,...|none", description = "Further days without work.")
    private @Nullable String holidays;

    boolean givesTesters() {
        return testers != null;
    }

    /** Empty where none are given. */
    List<LocalDate> dates() throws UsageException {
        String text = phaseDates;
        List<LocalDate> dates = new ArrayList<>();
        if (text == null || Overrides.NONE.equalsIgnoreCase(text)) {
            return dates;
        }
        for (String part : text.split(",", -1)) {
            LocalDate day = Schedule.date(part)
                    .orElseThrow(() -> new UsageException(
                            "Each entry of --phase-dates must be a date such as 2027-03-31, but one is '" + part
                                    + "'."));
            // Only phase 1 names its own first day, on which it may also end.
            if (!dates.isEmpty() && day.isBefore(dates.getLast().plusDays(dates.size() == 1 ? 0 : 1))) {
                throw new UsageException(
                        "--phase-dates must be in order, but " + day + " is not after " + dates.getLast() + ".");
            }
            dates.add(day);
        }
        if (dates.size() < 2 || dates.size() > Limits.PHASES + 1) {
            throw new UsageException("--phase-dates needs the first day of phase 1, then the last day of each of 1 to "
                    + Figures.count(Limits.PHASES, "phase") + ".");
        }
        return dates;
    }

    void applyCalendarTo(SystemModel model) throws UsageException {
        Overrides overrides = new Overrides(model);
        overrides.set("--hours-per-day", PhaseParameters.HOURS_PER_DAY, hoursPerDay);
        overrides.set("--working-days", PhaseParameters.WORKING_DAYS, workingDays);
        overrides.setOptional("--holidays", PhaseParameters.HOLIDAYS, holidays);
        overrides.check();
    }

    /** For a model that has as many phases as it will keep. */
    void applyDatesTo(SystemModel model) throws UsageException {
        List<LocalDate> dates = dates();
        int phases = model.getPhases().size();
        if (!dates.isEmpty() && dates.size() != phases + 1) {
            throw new UsageException("--phase-dates gives " + Figures.count(dates.size() - 1, "phase")
                    + ", but the plan has " + phases + ". Give " + (phases + 1)
                    + " dates, the first day and then each phase's last; or --phases " + (dates.size() - 1) + ".");
        }
        if (phaseDates != null) {
            Schedule.setDates(model, dates);
        }
        boolean needsDates =
                Stream.of(testers, hoursPerDay, workingDays, holidays).anyMatch(Objects::nonNull);
        if (needsDates && Schedule.days(model).isEmpty()) {
            throw new UsageException(
                    "Testers and working days need phases with dates. Give --phase-dates START,END1,END2,...");
        }
        String given = testers;
        if (given != null) {
            applyTesters(model, given.split(",", -1));
        }
    }

    private static void applyTesters(SystemModel model, String[] entries) throws UsageException {
        int phases = model.getPhases().size();
        int closed = PhaseEdits.closedCount(model);
        if (entries.length != 1 && entries.length != phases) {
            throw new UsageException("--testers must be one number, or one for each of the " + phases
                    + " phases, but has " + entries.length + ".");
        }
        for (int phase = closed; phase < phases; phase++) {
            String entry = entries[entries.length == 1 ? 0 : phase];
            Double people = OptionValues.decimal("--testers", entry);
            try {
                PhaseParameters.TESTERS.require(model.getPhases().get(phase), people);
            } catch (InputException outOfRange) {
                throw new UsageException("--testers: " + outOfRange.getMessage());
            }
            PhaseParameters.TESTERS.store(model.getPhases().get(phase), people);
        }
        Schedule.updateHours(model);
    }
}
