package org.trda.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.problem.Goal;
import org.trda.core.solver.TradeOff;
import org.trda.exchange.chart.FrontChart;
import org.trda.exchange.chart.Outlook;
import org.trda.model.planning.PlanView;
import org.trda.ui.editor.EditorSession;

/** The reliability-cost front, on which the mouse or the arrow keys pick a plan to preview. */
final class FrontCard {
    private final Alternatives<TradeOff> front;
    private final Consumer<TradeOff> picked;
    private double currentCost;
    private int chosen = -1;

    FrontCard(Composite parent, EditorSession session, Consumer<TradeOff> picked, Runnable adopt, Runnable discard) {
        this.picked = picked;
        front = new Alternatives<>(parent, session);
        front.view().onPick(this::pick);
        front.view().onKeys(Messages.frontChart, this::step, adopt, discard);
    }

    void show(PlanView plan, Optional<PlanView> preview) {
        front.setTitle(FrontChart.title(plan));
        currentCost = plan.cost();
        if (plan.hasCosts()) {
            front.show(
                    List.of(plan.problem().withGoal(Goal.MOST_RELIABLE), plan.countsFaults()),
                    progress -> Outlook.front(plan, progress),
                    found -> FrontChart.of(plan, found, preview));
        } else {
            front.hide();
        }
    }

    void forgetChoice() {
        chosen = -1;
    }

    /** The first step goes to the nearest plan that is cheaper, or dearer, than the current one. */
    private void step(int direction) {
        List<TradeOff> plans = front.found();
        if (!plans.isEmpty()) {
            int before = (int) plans.stream()
                    .filter(other -> direction < 0
                            ? other.outcome().cost() < currentCost
                            : other.outcome().cost() <= currentCost)
                    .count();
            int next = chosen >= 0 ? chosen + direction : before + Math.min(direction, 0);
            pick(Math.clamp(next, 0, plans.size() - 1));
        }
    }

    private void pick(int index) {
        picked.accept(front.found().get(index));
        chosen = index;
    }
}
