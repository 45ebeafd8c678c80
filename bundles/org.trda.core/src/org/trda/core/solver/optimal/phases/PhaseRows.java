package org.trda.core.solver.optimal.phases;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trda.core.linear.Column;
import org.trda.core.linear.Row;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Part;
import org.trda.core.schedule.PhaseLoads;
import org.trda.core.solver.optimal.phases.pricing.Prices;

/**
 * A goal as the objective and the rows of the master problem. There is a row for each phase, on its own time or on that
 * of all phases so far, then one for the target and one for the cost cap. Pins' time is taken off the limits.
 */
final class PhaseRows {
    /** A cap that leaves less room than this share of itself is scaled as if it left so much. */
    private static final double LEAST_ROOM = 1e-4;

    /** A column takes at most so many times the risk that a target allows. An untested module can have 10¹⁵, which swamps a basis. */
    private static final double MOST_RISK = 1e4;

    final Problem problem;

    /** What the pins add to the objective. */
    final double offset;

    final double[] limits;

    /** About the range of each row. */
    final double[] sizes;

    private final int phases;
    private final int riskRow;
    private final int costRow;
    private final int[] allRows;

    PhaseRows(Problem problem, List<Part> parts) {
        this.problem = problem;
        Goal goal = problem.goal();
        phases = problem.phaseCount();
        riskRow = phases;
        costRow = phases + 1;
        allRows = IntStream.rangeClosed(0, costRow).toArray();
        limits = new double[allRows.length];
        sizes = new double[allRows.length];
        long pinnedInAll = 0;
        for (int phase = 0; phase < phases; phase++) {
            long pinned = 0;
            for (Part part : parts) {
                pinned += part.pinnedTime(phase);
            }
            addTime(phase, problem.phaseHours().get(phase) - pinned, limits);
            pinnedInAll += pinned;
        }
        offset = goal.objective() == Goal.Objective.HOURS ? pinnedInAll : 0;
        Arrays.fill(sizes, Math.max(1, (double) problem.budget() / phases));
        limits[riskRow] = goal.seeksTarget() ? -Math.log(goal.target()) : 1;
        sizes[riskRow] = Math.max(limits[riskRow], Double.MIN_NORMAL);
        limits[costRow] = goal.hasCostCap() ? goal.costCap() : 1;
        double leastCost =
                goal.hasCostCap() ? problem.evaluate(problem.leastHours()).cost() : 0;
        sizes[costRow] = Math.max(limits[costRow] - leastCost, LEAST_ROOM * Math.max(limits[costRow], LEAST_ROOM));
    }

    /** Adds time in a phase to the rows that it counts for. */
    void addTime(int phase, double time, double[] rows) {
        for (int row = phase; row <= PhaseLoads.lastRow(problem, phase); row++) {
            rows[row] += time;
        }
    }

    /** What so much risk and cost take of the rows. A row that the goal lacks stays empty. */
    double[] amounts(double risk, double cost) {
        double[] amounts = new double[allRows.length];
        amounts[riskRow] = problem.goal().seeksTarget() ? risk : 0;
        amounts[costRow] = problem.goal().hasCostCap() ? cost : 0;
        return amounts;
    }

    double objective(double risk, double cost, double time) {
        return switch (problem.goal().objective()) {
            case RELIABILITY, FAULTS -> risk;
            case COST -> cost;
            case HOURS -> time;
        };
    }

    /** @param times by phase */
    <T> Column<T> column(double risk, double cost, double[] times, T source) {
        double[] amounts = amounts(Math.min(risk, MOST_RISK * sizes[riskRow]), cost);
        double time = 0;
        for (int phase = 0; phase < phases; phase++) {
            time += times[phase];
            amounts[phase] = problem.carryOver() ? time : times[phase];
        }
        return new Column<>(objective(risk, cost, time), allRows, amounts, source);
    }

    /** The rows, where a unit over each limit costs so much. */
    List<Row> withPenalties(IntToDoubleFunction penalty) {
        return Arrays.stream(allRows)
                .mapToObj(row -> new Row(limits[row], sizes[row], penalty.applyAsDouble(row)))
                .toList();
    }

    /** The objective and the rows' prices together. */
    Prices prices(double[] rowPrices) {
        double[] hours = new double[phases];
        double later = 0;
        for (int phase = phases - 1; phase >= 0; phase--) {
            later = (problem.carryOver() ? later : 0) + rowPrices[phase];
            hours[phase] = objective(0, 0, 1) + later;
        }
        return new Prices(objective(1, 0, 0) + rowPrices[riskRow], objective(0, 1, 0) + rowPrices[costRow], hours);
    }

    /** What so much of each row is worth. */
    static double worth(double[] amounts, double[] rowPrices) {
        double worth = 0;
        for (int row = 0; row < amounts.length; row++) {
            worth += amounts[row] * rowPrices[row];
        }
        return worth;
    }
}
