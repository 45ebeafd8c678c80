package org.trda.ui.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.Phase;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.PhaseParameters;
import org.trda.model.parameters.Settings;
import org.trda.ui.fields.TypedValues;

/**
 * A setting that the what-if controls can change.
 *
 * @param owners what holds its value: the system, or some of its phases
 */
record WhatIf<T extends EObject>(String label, Descriptor<T> parameter, Function<SystemModel, List<T>> owners) {
    static final WhatIf<SystemModel> GOAL = of(Settings.OBJECTIVE);
    static final WhatIf<SystemModel> BUDGET = new WhatIf<>(Messages.budget, PhaseParameters.BUDGET, List::of);
    static final WhatIf<SystemModel> TARGET = new WhatIf<>(Messages.target, Settings.TARGET, List::of);
    static final WhatIf<SystemModel> EFFORT = of(Settings.EFFORT);

    /** Offered on request, or once the model uses them. */
    static final List<WhatIf<SystemModel>> OPTIONAL =
            List.of(of(Settings.COST_CAP), of(Settings.CONFIDENCE), of(Settings.CARRY_OVER), EFFORT);

    /** Offered on request, where the phases have dates. */
    static final List<WhatIf<?>> DATED = List.of(
            new WhatIf<>(PhaseParameters.TESTERS.label(), PhaseParameters.TESTERS, WhatIf::openPhases),
            of(PhaseParameters.HOURS_PER_DAY),
            of(PhaseParameters.WORKING_DAYS),
            new WhatIf<>(PhaseParameters.LAST_DAY.label(), PhaseParameters.LAST_DAY, WhatIf::lastPhase));

    /** What the model holds; empty where its phases differ. */
    String text(SystemModel model) {
        return parameter == PhaseParameters.BUDGET
                ? Figures.hours(PhaseEdits.budget(model))
                : TypedValues.shared(parameter, owners.apply(model)).orElse("");
    }

    /** The change that a text asks for, to be made to the model or to a copy. Empty if it asks for none. */
    Optional<Consumer<SystemModel>> change(SystemModel model, String text) throws InputException {
        if (text.strip().equals(text(model))) {
            return Optional.empty();
        }
        Object value = parse(text);
        boolean same = true;
        for (T owner : owners.apply(model)) {
            parameter.require(owner, value);
            same &= Objects.equals(parameter.get(owner), value);
        }
        return same
                ? Optional.empty()
                : Optional.of(target -> owners.apply(target).forEach(owner -> parameter.set(owner, value)));
    }

    @Nullable
    Object parse(String text) throws InputException {
        try {
            return parameter.parse(text, Numbers::parse, Numbers::parseWhole);
        } catch (InputException unusable) {
            throw new InputException(label + ": " + unusable.getMessage(), unusable);
        }
    }

    private static WhatIf<SystemModel> of(Descriptor<SystemModel> setting) {
        return new WhatIf<>(setting.label(), setting, List::of);
    }

    private static List<Phase> openPhases(SystemModel model) {
        return model.getPhases().stream().filter(phase -> !phase.isClosed()).toList();
    }

    private static List<Phase> lastPhase(SystemModel model) {
        return model.getPhases().reversed().stream().limit(1).toList();
    }
}
