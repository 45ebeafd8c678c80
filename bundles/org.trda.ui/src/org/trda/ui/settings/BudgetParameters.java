package org.trda.ui.settings;

import org.eclipse.osgi.util.NLS;
import org.trda.core.problem.Limits;
import org.trda.core.problem.Phases;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.PhaseEdits;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Parameter;

/** The whole budget and the number of phases, which the model holds only as its list of phases. */
public final class BudgetParameters {
    private BudgetParameters() {}

    /** A budget that this model's phases can be given. */
    public static long parseBudget(SystemModel model, String text) throws InputException {
        long budget = parseHours(text);
        if (budget < PhaseEdits.closedHours(model)) {
            throw new InputException(NLS.bind(Messages.belowClosed, Figures.hours(PhaseEdits.closedHours(model))));
        }
        return budget;
    }

    static long parseHours(String text) throws InputException {
        long hours = Numbers.parseWhole(text);
        if (hours < 0 || hours > Limits.HOURS) {
            throw new InputException(NLS.bind(Messages.badHours, Figures.hours(Limits.HOURS)));
        }
        return hours;
    }

    static long total(SystemModel model) {
        return Phases.total(PhaseEdits.hours(model));
    }

    static Parameter<SystemModel> budget(EditorSession session) {
        return Parameter.custom(
                Messages.budget,
                Messages.testHours,
                Messages.budgetMeaning,
                TrdaPackage.eINSTANCE.getSystemModel_Phases(),
                model -> Figures.hours(total(model)),
                text -> {
                    long budget = parseBudget(session.model(), text);
                    return model -> PhaseEdits.setBudget(model, budget);
                });
    }

    static Parameter<SystemModel> phaseCount(EditorSession session) {
        return Parameter.custom(
                Messages.phaseCount,
                "",
                Messages.phaseCountMeaning,
                null,
                model -> String.valueOf(model.getPhases().size()),
                text -> {
                    long count = Numbers.parseWhole(text);
                    int least = Math.min(PhaseEdits.closedCount(session.model()) + 1, Limits.PHASES);
                    if (count < least || count > Limits.PHASES) {
                        throw new InputException(NLS.bind(Messages.badPhaseCount, least, Figures.hours(Limits.PHASES)));
                    }
                    return model -> {
                        long budget = total(model);
                        PhaseRemoval.remove(model, (int) count, Integer.MAX_VALUE);
                        PhaseEdits.splitEvenly(model, budget, (int) count);
                    };
                });
    }
}
