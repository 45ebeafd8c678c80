package org.trda.model.parameters;

import java.util.List;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.model.Phase;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage.Literals;
import org.trda.model.editing.PhaseEdits;

/** Every parameter of a phase, and the two settings that the model holds only as its list of phases. */
public final class PhaseParameters {

    public static final Descriptor<Phase> NAME = new Descriptor<>(Literals.PHASE__NAME, "Name", "", "");

    public static final Descriptor<Phase> HOURS = new Descriptor<Phase>(
                    Literals.PHASE__HOURS, "Hours", "hours", "The phase's own test hours.")
            .within(Bounds.HOURS);

    public static final List<Descriptor<Phase>> ALL = List.of(NAME, HOURS);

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
