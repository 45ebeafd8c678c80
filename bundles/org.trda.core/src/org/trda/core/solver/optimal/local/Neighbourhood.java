package org.trda.core.solver.optimal.local;

import java.util.Arrays;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.structure.Pivots;

/**
 * The small moves open to one subsystem's plan. Each block may take a step up or down, and take its members along.
 * A step grows while the block keeps going the same way, and shrinks when it stops or turns.
 */
final class Neighbourhood {
    /** In hours: finer steps are lost in the rounding. */
    private static final double LEAST_STEP = 0.25;

    private final Subsystem part;
    private final Draft plan;
    private final Draft trial;
    private final double[] step;
    private final double[] heading;

    /** ln of what a unit of a block's risk adds to the subsystem's. */
    private final double[] logInfluence;

    /** The step down of block v is move 2v, and the step up is move 2v + 1. */
    private final double[] moveHours;

    private final double[] moveRisk;
    private final double[] moveCost;
    private final int[] moveItem;
    private final double[] shift;

    /** Works on the plan in place. First steps are this share of the hours over which a block changes markedly. */
    Neighbourhood(Draft plan, double boldness) {
        this.plan = plan;
        part = plan.part;
        trial = new Draft(part);
        step = new double[part.size];
        heading = new double[part.size];
        logInfluence = new double[part.size];
        shift = new double[part.size];
        moveHours = new double[2 * part.size];
        moveRisk = new double[2 * part.size];
        moveCost = new double[2 * part.size];
        moveItem = new int[2 * part.size];
        double crowd = Math.min(1, 4.0 / part.leaves.length);
        Arrays.setAll(step, v -> Math.max(LEAST_STEP, boldness * crowd * (part.span[v] + plan.hours[v] / 8)));
    }

    /** Lists each block that can move as a choice among staying, a step down and a step up. */
    void list(ChoiceProgram program) {
        weigh();
        Arrays.fill(moveItem, -1);
        for (int v = 0; v < part.size; v++) {
            if (!part.isAdditive() || part.kind[v] == Kind.MODULE) {
                boolean capped = v != part.root && part.sideBySide[part.parent[v]];
                double most = capped ? Math.min(part.most[v], plan.hours[part.parent[v]]) : part.most[v];
                tryMove(v, 2 * v, -Math.min(step[v], plan.hours[v] - part.least[v]));
                tryMove(v, 2 * v + 1, Math.min(step[v], most - plan.hours[v]));
            }
            if (!part.isAdditive() && !part.sideBySide[v]) {
                chargeTransfers(v);
            }
        }
        for (int v = 0; v < part.size; v++) {
            if (moveHours[2 * v] < 0 || moveHours[2 * v + 1] > 0) {
                program.add(0, 0, 0);
                listMove(program, v, 2 * v);
                listMove(program, v, 2 * v + 1);
                program.endChoice();
            }
        }
    }

    private void listMove(ChoiceProgram program, int v, int move) {
        if (moveHours[move] != 0) {
            moveItem[move] = program.add(moveRisk[move], spendsHours(v) ? moveHours[move] : 0, moveCost[move]);
        }
    }

    /** Other blocks only change their share of the hours that their group has. */
    private boolean spendsHours(int v) {
        return v == part.root || part.isAdditive();
    }

    private void weigh() {
        for (int group = part.root; group >= 0; group--) {
            int[] members = part.members[group];
            double[] pivots = part.kind[group] == Kind.VOTE
                    ? Pivots.logChances(part.needed[group], plan.memberLogs(group))
                    : null;
            for (int i = 0; i < members.length; i++) {
                int v = members[i];
                double pivot = pivots != null ? pivots[i] : plan.safety[v] - plan.safety[group];
                double share = part.kind[group] == Kind.ALL ? 0 : pivot - plan.risk[v] + plan.risk[group];
                logInfluence[v] = logInfluence[group] + Math.min(share, 0);
            }
        }
    }

    private void tryMove(int v, int move, double hours) {
        moveHours[move] = Math.abs(hours) < 1e-6 ? 0 : hours;
        moveRisk[move] = 0;
        moveCost[move] = 0;
        if (moveHours[move] == 0) {
            return;
        }
        deal(v, plan.hours[v] + hours);
        moveCost[move] = trial.cost[v] - plan.cost[v];
        // The subsystem's reliability is linear in the block's.
        double fall = plan.risk[v] - trial.risk[v];
        if (logInfluence[v] == 0) {
            moveRisk[move] = -fall;
        } else if (fall > 30) {
            moveRisk[move] = -Levels.safetyAt(logInfluence[v] + fall);
        } else {
            moveRisk[move] = -Math.log1p(Math.exp(logInfluence[v]) * Math.expm1(fall));
            moveRisk[move] = Math.min(moveRisk[move], Math.abs(fall));
        }
    }

    /** What a member of a series takes, all its members give up in proportion. */
    private void chargeTransfers(int series) {
        double spare = plan.hours[series] - part.least[series];
        double risk = 0;
        double cost = 0;
        for (int v : part.members[series]) {
            double width = moveHours[2 * v + 1] - moveHours[2 * v];
            if (width > 0 && spare > 0) {
                double share = (plan.hours[v] - part.least[v]) / spare / width;
                risk += share * (moveRisk[2 * v + 1] - moveRisk[2 * v]);
                cost += share * (moveCost[2 * v + 1] - moveCost[2 * v]);
            }
        }
        for (int v : part.members[series]) {
            for (int move = 2 * v; move < 2 * v + 2; move++) {
                moveRisk[move] -= moveHours[move] * risk;
                moveCost[move] -= moveHours[move] * cost;
            }
        }
    }

    /** Gives a block these hours in the trial, shared among its members as in the plan but for their shifts. */
    private void deal(int v, double hours) {
        if (part.kind[v] == Kind.MODULE) {
            trial.setModule(v, Math.max(part.least[v], Math.min(hours, part.most[v])));
            return;
        }
        if (part.sideBySide[v]) {
            for (int member : part.members[v]) {
                // Members that fill the group's hours, or move to fill them, follow the group.
                double wanted = plan.hours[member] + shift[member];
                boolean follows = Math.max(wanted, plan.hours[member]) > plan.hours[v] - 1e-6;
                double moved = follows ? wanted + hours - plan.hours[v] : Math.min(wanted, hours);
                deal(member, Math.max(moved, part.least[member]));
            }
        } else {
            dealInTurn(v, hours - part.least[v]);
        }
        trial.combine(v);
    }

    /** Members that would pass their most hours stay there, and the others share the rest. */
    private void dealInTurn(int series, double hours) {
        double wanted = 0;
        for (int v : part.members[series]) {
            wanted += spare(v);
        }
        double left = hours;
        double sharing = 0;
        for (int v : part.members[series]) {
            if (spare(v) * hours >= (part.most[v] - part.least[v]) * wanted) {
                left -= part.most[v] - part.least[v];
            } else {
                sharing += spare(v);
            }
        }
        for (int v : part.members[series]) {
            boolean full = spare(v) * hours >= (part.most[v] - part.least[v]) * wanted;
            deal(v, full ? part.most[v] : Math.min(part.most[v], part.least[v] + spare(v) / sharing * left));
        }
    }

    /** Never quite 0, so that blocks at their least hours share new hours evenly. */
    private double spare(int v) {
        return Math.max(plan.hours[v] + shift[v] - part.least[v], 1e-12);
    }

    /** Takes the blend of moves that the programme chose, unless together they do far worse than they promised. */
    void take(double[] weights, Measures prices, double scale) {
        double promised = 0;
        boolean moves = false;
        for (int v = 0; v < part.size; v++) {
            for (int move = 2 * v; move < 2 * v + 2; move++) {
                double weight = moveItem[move] < 0 ? 0 : weights[moveItem[move]];
                shift[v] += weight * moveHours[move];
                promised += weight * (prices.risk() * moveRisk[move] + prices.cost() * moveCost[move]);
            }
            promised += spendsHours(v) ? prices.hours() * shift[v] : 0;
            moves |= shift[v] != 0;
            adapt(v);
        }
        if (moves) {
            shiftTrial();
            double surprise = trial.measures().minus(plan.measures()).pricedAt(prices) - promised;
            boolean blunder = surprise > 0.3 * Math.min(scale, prices.risk() * plan.risk[part.root]) + 1e-3 * scale;
            if (blunder) {
                Arrays.setAll(step, v -> Math.max(LEAST_STEP, step[v] / 4));
            } else {
                plan.copy(trial, part.root);
            }
        }
        Arrays.fill(shift, 0);
    }

    private void shiftTrial() {
        if (!part.isAdditive()) {
            deal(part.root, plan.hours[part.root] + shift[part.root]);
            return;
        }
        for (int v = 0; v < part.size; v++) {
            if (part.kind[v] == Kind.MODULE) {
                deal(v, plan.hours[v] + shift[v]);
            } else {
                trial.combine(v);
            }
        }
    }

    private void adapt(int v) {
        boolean full = Math.abs(shift[v]) > 0.9 * step[v];
        double factor = full && shift[v] * heading[v] > 0 ? 1.7 : full && heading[v] == 0 ? 1 : 0.5;
        step[v] = Math.max(LEAST_STEP, step[v] * factor);
        heading[v] = full ? shift[v] : 0;
    }
}
