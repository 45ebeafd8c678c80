package org.trda.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.eclipse.swt.widgets.Composite;
import org.trda.exchange.chart.BudgetChart;
import org.trda.exchange.chart.Outlook;
import org.trda.exchange.chart.Outlook.Budget;
import org.trda.model.planning.PlanView;
import org.trda.ui.editor.EditorSession;

/** Reliability against budget, on which the mouse or the arrow keys pick a budget to preview. */
final class BudgetCard {
    private final Alternatives<Budget> budgets;
    private final LongConsumer picked;
    private long shownBudget;

    BudgetCard(Composite parent, EditorSession session, LongConsumer picked, Runnable adopt, Runnable discard) {
        this.picked = picked;
        budgets = new Alternatives<>(parent, session);
        budgets.view().onPick(index -> pick(budgets.found().get(index)));
        budgets.view().onKeys(Messages.budgetChart, this::step, adopt, discard);
    }

    void show(PlanView plan, Optional<PlanView> preview) {
        budgets.setTitle(BudgetChart.title(plan));
        shownBudget = preview.orElse(plan).budget();
        budgets.show(
                List.of(plan.problem(), plan.budget()),
                progress -> Outlook.budgets(plan, progress),
                found -> BudgetChart.of(plan, found, preview));
    }

    private void step(int direction) {
        (direction > 0 ? budgets.found() : budgets.found().reversed())
                .stream()
                        .filter(budget -> Long.compare(budget.hours(), shownBudget) == direction)
                        .findFirst()
                        .ifPresent(this::pick);
    }

    private void pick(Budget budget) {
        picked.accept(budget.hours());
        shownBudget = budget.hours();
    }
}
