package org.trda.ui.plan;

import java.util.Optional;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;

/**
 * The goal and the budget, as the what-if controls hold them.
 *
 * @param budget the hours of all phases
 */
record WhatIf(ObjectiveKind objective, long budget, Optional<Double> target, Optional<Double> costCap) {
    static WhatIf of(SystemModel model) {
        return new WhatIf(
                model.getObjective(),
                PhaseEdits.budget(model),
                Optional.ofNullable(model.getTargetReliability()),
                Optional.ofNullable(model.getCostCap()));
    }

    void applyTo(SystemModel model) {
        if (budget != of(model).budget()) {
            PhaseEdits.setBudget(model, budget);
        }
        model.setObjective(objective);
        model.setTargetReliability(target.isPresent() ? target.get() : null);
        model.setCostCap(costCap.isPresent() ? costCap.get() : null);
    }
}
