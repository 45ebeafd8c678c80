package org.trda.exchange.report;

import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.planning.AllocationResult;
import org.trda.model.planning.Allocator;
import org.trda.model.planning.PlanView;
import org.trda.model.validation.ModelValidator;

/**
 * What a report tells of: a valid model and its plan.
 *
 * @param madeForReport whether the plan was worked out for the report, and is not the one that the model's file holds
 * @param withAlternatives whether the page charts other costs and budgets, which takes some dozens of solves
 */
public record Report(SystemModel model, PlanView plan, boolean madeForReport, boolean withAlternatives) {
    /** Beyond this, those solves would take many times as long as the rest of the report. */
    static final int MOST_MODULES_FOR_ALTERNATIVES = 2_000;

    /**
     * Reports the model's own plan, even one that is out of date. The model is not changed.
     *
     * @param replan whether to allocate afresh, as is always done where there is no plan
     */
    public static Report of(SystemModel model, String fileName, boolean replan, Progress progress)
            throws InputException {
        ModelValidator.requireValid(model, fileName);
        boolean small = Models.modules(model).size() <= MOST_MODULES_FOR_ALTERNATIVES;
        if (!replan && model.getAllocation() != null) {
            return new Report(model, PlanView.of(model).orElseThrow(), false, small);
        }
        try {
            SystemModel copy = Models.snapshot(model);
            AllocationResult result = Allocator.allocate(copy, 0, progress);
            result.applyTo(copy);
            return new Report(copy, result.view(), true, small);
        } catch (NoPlanException e) {
            throw new InputException(fileName + ": " + e.getMessage(), e);
        }
    }

    String title() {
        return plan.name().isBlank() ? "Unnamed system" : plan.name();
    }
}
