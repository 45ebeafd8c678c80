package org.trda.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.problem.Problem;
import org.trda.exchange.chart.BudgetChart;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.Outlook;
import org.trda.exchange.chart.Outlook.Budget;
import org.trda.model.planning.PlanView;
import org.trda.ui.allocate.LatestJob;
import org.trda.ui.cards.ChartCard;
import org.trda.ui.fields.Forms;

/** Reliability against budget, on which the mouse or the arrow keys pick a budget to preview. */
final class BudgetCard {
    private final ChartCard card;
    private final LatestJob job;
    private Optional<Question> question = Optional.empty();
    private List<Budget> budgets = List.of();
    private Runnable redraw = () -> {};
    private long shownBudget;

    /** All that the curve depends on. */
    private record Question(Problem problem, long budget) {}

    BudgetCard(Composite parent, LongConsumer picked, Runnable adopt, Runnable discard) {
        card = new ChartCard(parent);
        job = new LatestJob(parent, Messages.budgetJob);
        Consumer<Budget> pick = budget -> {
            picked.accept(budget.hours());
            shownBudget = budget.hours();
        };
        card.view().onPick(index -> pick.accept(budgets.get(index)));
        card.view().onKeys(BudgetChart.TITLE, direction -> neighbour(direction).ifPresent(pick), adopt, discard);
    }

    void show(PlanView plan, Optional<PlanView> preview) {
        shownBudget = preview.orElse(plan).budget();
        redraw = () -> draw(plan, preview);
        Optional<Question> wanted = Optional.of(new Question(plan.problem(), plan.budget()));
        if (!wanted.equals(question)) {
            question = wanted;
            budgets = List.of();
            job.start(0, () -> progress -> Outlook.budgets(plan, progress), found -> {
                budgets = found;
                redraw.run();
                Forms.reflow(card.view());
            });
        }
        redraw.run();
    }

    private Optional<Budget> neighbour(int direction) {
        return (direction > 0 ? budgets : budgets.reversed())
                .stream()
                        .filter(budget -> Long.compare(budget.hours(), shownBudget) == direction)
                        .findFirst();
    }

    private void draw(PlanView plan, Optional<PlanView> preview) {
        if (budgets.isEmpty()) {
            card.explain(BudgetChart.TITLE, job.isBusy() ? Messages.searching : Messages.noAlternatives);
        } else {
            ChartData data = BudgetChart.of(plan, budgets, preview);
            card.show(data, data.caption() + " " + Messages.budgetHint);
        }
    }
}
