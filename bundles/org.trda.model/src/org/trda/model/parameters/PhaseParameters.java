package org.trda.model.parameters;

import java.util.List;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.model.Phase;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage.Literals;
import org.trda.model.editing.PhaseEdits;

/** Every parameter of a phase, their calendar, and the two settings that the model holds only as its list of phases. */
public final class PhaseParameters {

    public static final Descriptor<Phase> NAME = new Descriptor<>(Literals.PHASE__NAME, "Name", "", "");

    public static final Descriptor<Phase> HOURS = new Descriptor<Phase>(
                    Literals.PHASE__HOURS, "Hours", "hours", "The phase's own test hours.")
            .within(Bounds.HOURS)
            .coupled((phase, change) -> {
                change.run();
                phase.setTesters(null);
            });

    public static final Descriptor<Phase> LAST_DAY = new Descriptor<Phase>(
                    Literals.PHASE__END_DATE,
                    "Last day",
                    "yyyy-mm-dd",
                    "The next phase starts on the day after. Empty for no dates.")
            .rule(DateRules::lastDay)
            .coupled(DateRules::updatingHours);

    public static final Descriptor<Phase> TESTERS = new Descriptor<Phase>(
                    Literals.PHASE__TESTERS,
                    "Testers",
                    "people",
                    "With dates, the phase's hours are its testers times the hours a day times its working days.")
            .within(Bounds.of(0, 1e6))
            .coupled(DateRules::updatingHours);

    public static final List<Descriptor<Phase>> ALL = List.of(NAME, HOURS, LAST_DAY, TESTERS);

    public static final Descriptor<SystemModel> FIRST_DAY = new Descriptor<SystemModel>(
                    Literals.SYSTEM_MODEL__START_DATE,
                    "First day",
                    "yyyy-mm-dd",
                    "The day on which phase 1 starts. Empty for no dates.")
            .rule(model -> DateRules.date("The first day", model.getStartDate()))
            .coupled(DateRules::datingPhases);

    public static final Descriptor<SystemModel> WORKING_DAYS = new Descriptor<SystemModel>(
                    Literals.SYSTEM_MODEL__WORKING_DAYS,
                    "Working days",
                    "",
                    "The days of the week on which testers work, such as mon-fri, sun-thu or all.")
            .rule(DateRules::workingDays)
            .coupled(DateRules::updatingHours);

    public static final Descriptor<SystemModel> HOLIDAYS = Descriptor.<SystemModel>listed(
                    Literals.SYSTEM_MODEL__HOLIDAYS,
                    List.of("Holidays", "yyyy-mm-dd", "Further days without work, with commas between them."),
                    SystemModel::getHolidays)
            .rule(DateRules::holidays)
            .coupled(DateRules::updatingHours);

    public static final Descriptor<SystemModel> HOURS_PER_DAY = new Descriptor<SystemModel>(
                    Literals.SYSTEM_MODEL__HOURS_PER_DAY,
                    "Hours a day",
                    "per tester",
                    "The test hours of one tester on a working day.")
            .within(Bounds.positive(0.01, 24))
            .coupled(DateRules::updatingHours);

    public static final Section<SystemModel> CALENDAR =
            new Section<>("Dates", List.of(FIRST_DAY, WORKING_DAYS, HOLIDAYS, HOURS_PER_DAY));

    public static final Descriptor<SystemModel> BUDGET = Descriptor.<SystemModel>derived(
                    Literals.SYSTEM_MODEL__PHASES,
                    long.class,
                    List.of("Budget", "test hours", "The hours of all phases. Open phases keep their proportions."),
                    PhaseEdits::budget,
                    (model, hours) -> PhaseEdits.setBudget(model, hours.longValue()))
            .refusing((model, hours) -> hours >= 0 && hours <= Limits.HOURS
                    ? "The closed phases already have " + Figures.count(PhaseEdits.closedHours(model), "hour") + "."
                    : "Hours must be from 0 to " + Figures.hours(Limits.HOURS) + ".")
            .within(model -> Bounds.of(PhaseEdits.closedHours(model), Limits.HOURS));

    public static final Descriptor<SystemModel> COUNT = Descriptor.<SystemModel>derived(
                    Literals.SYSTEM_MODEL__PHASES,
                    int.class,
                    List.of("Phases", "", "A new number splits the budget evenly."),
                    model -> model.getPhases().size(),
                    (model, count) -> PhaseEdits.splitEvenly(model, PhaseEdits.budget(model), count.intValue()))
            .called("The number of phases")
            .within(model -> Bounds.of(Math.min(PhaseEdits.closedCount(model) + 1, Limits.PHASES), Limits.PHASES));

    private PhaseParameters() {}
}
