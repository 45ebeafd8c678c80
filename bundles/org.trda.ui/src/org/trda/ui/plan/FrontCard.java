package org.trda.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Problem;
import org.trda.core.solver.TradeOff;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.FrontChart;
import org.trda.exchange.chart.Outlook;
import org.trda.model.planning.PlanView;
import org.trda.ui.allocate.LatestJob;
import org.trda.ui.cards.ChartCard;
import org.trda.ui.fields.Forms;

/** The reliability-cost front, on which the mouse or the arrow keys pick a plan to preview. */
final class FrontCard {
    private final ChartCard card;
    private final LatestJob job;
    private final Consumer<TradeOff> picked;
    private Optional<Problem> problem = Optional.empty();
    private List<TradeOff> front = List.of();
    private Runnable redraw = () -> {};
    private double currentCost;
    private int chosen = -1;

    FrontCard(Composite parent, Consumer<TradeOff> picked, Runnable adopt, Runnable discard) {
        this.picked = picked;
        card = new ChartCard(parent);
        job = new LatestJob(parent, Messages.frontJob);
        card.view().onPick(this::pick);
        card.view().onKeys(FrontChart.TITLE, this::step, adopt, discard);
    }

    void show(PlanView plan, Optional<PlanView> preview) {
        currentCost = plan.cost();
        redraw = () -> draw(plan, preview);
        Optional<Problem> wanted = Optional.of(plan.problem().withGoal(Goal.MOST_RELIABLE));
        if (!wanted.equals(problem)) {
            problem = wanted;
            front = List.of();
            job.start(0, () -> progress -> Outlook.front(plan, progress), found -> {
                front = found;
                redraw.run();
                Forms.reflow(card.view());
            });
        }
        redraw.run();
    }

    void forgetChoice() {
        chosen = -1;
    }

    private void draw(PlanView plan, Optional<PlanView> preview) {
        if (!plan.hasCosts()) {
            card.explain(FrontChart.TITLE, Messages.noCosts);
        } else if (front.isEmpty()) {
            card.explain(FrontChart.TITLE, job.isBusy() ? Messages.searching : Messages.noAlternatives);
        } else {
            ChartData data = FrontChart.of(plan, front, preview);
            card.show(data, data.caption() + " " + Messages.frontHint);
        }
    }

    /** The first step goes to the current plan's neighbour. */
    private void step(int direction) {
        if (!front.isEmpty()) {
            int cheaper = (int) front.stream()
                    .filter(other -> other.outcome().cost() < currentCost)
                    .count();
            int next = chosen >= 0 ? chosen + direction : cheaper + Math.min(direction, 0);
            pick(Math.clamp(next, 0, front.size() - 1));
        }
    }

    private void pick(int index) {
        picked.accept(front.get(index));
        chosen = index;
    }
}
