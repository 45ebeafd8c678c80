package org.trda.core.solver.optimal.phases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trda.core.problem.Plan;
import org.trda.core.schedule.Part;
import org.trda.core.solver.optimal.phases.pricing.Box;
import org.trda.core.solver.optimal.phases.pricing.Pool;

/**
 * Makes a plan of a rounded blend. It changes one cell at a time, first to get within the limits at the least loss, and
 * then to use what room is left. Steps double while they help, and halve when they do not.
 */
final class Repair {
    /** In a large system one hour matters little, so only about this many parts are looked at. */
    private static final int MOST_PARTS = 24;

    private static final int MOST_MOVES = 48;

    /** Keeps these sums within the limits when the problem adds them up in its own order. */
    private static final double MARGIN = 1e-13;

    /** About the work of trying a move, for each module of its part. */
    private static final int MOVE_WORK = 60;

    /** @param amounts what it adds to the rows */
    private record Move(int part, Layout layout, double objective, double[] amounts) {}

    private final PhaseRows rows;
    private final List<Box> boxes;
    private final LongPredicate forbidden;
    private final double[] rowPrices;
    private final Layout[] layouts;
    private final double[] used;
    private final int[] tried;
    private long work;

    /** @param forbidden the hours that no move may leave in a cell that it changes */
    Repair(PhaseRows rows, List<Box> boxes, Layout[] layouts, double[] rowPrices, LongPredicate forbidden) {
        this.rows = rows;
        this.boxes = boxes;
        this.forbidden = forbidden;
        this.layouts = layouts;
        this.rowPrices = rowPrices;
        used = rows.amounts(
                Arrays.stream(layouts)
                                .mapToDouble(layout -> layout.outcome().risk())
                                .sum()
                        * (1 + MARGIN),
                Arrays.stream(layouts)
                                .mapToDouble(layout -> layout.outcome().cost())
                                .sum()
                        * (1 + MARGIN));
        for (Layout layout : layouts) {
            for (int phase = 0; phase < layout.free().length; phase++) {
                rows.addTime(phase, layout.time(phase), used);
            }
            work += (long) MOVE_WORK * layout.totals().length;
        }
        tried = sample();
    }

    /** Evenly picked parts, and for each phase the one that spends most of it. */
    private int[] sample() {
        int stride = Math.ceilDiv(layouts.length, MOST_PARTS);
        IntStream busiest = IntStream.range(0, rows.problem.phaseCount())
                .map(phase -> IntStream.range(0, layouts.length)
                        .reduce((one, other) -> layouts[other].time(phase) > layouts[one].time(phase) ? other : one)
                        .orElse(0));
        return IntStream.concat(IntStream.iterate(0, i -> i < layouts.length, i -> i + stride), busiest)
                .distinct()
                .toArray();
    }

    /** The plan may still break a limit. */
    Plan run() {
        long step = 1;
        double[] nothing = new double[used.length];
        for (int moves = 0; moves < MOST_MOVES && excess(nothing) > 0; moves++) {
            double before = excess(nothing);
            boolean moved = takeBest(step, move -> {
                double relief = before - excess(move.amounts);
                return relief > 0 ? move.objective / relief : Double.POSITIVE_INFINITY;
            });
            if (!moved && step > rows.problem.budget()) {
                break;
            }
            step *= moved && excess(nothing) < before / 2 ? 1 : 2;
        }
        step = 1;
        for (int moves = 0; moves < MOST_MOVES && step > 0 && excess(nothing) == 0; moves++) {
            step = takeBest(step, this::costOfGain) ? 2 * step : step / 2;
        }
        return plan();
    }

    /** What the room that a move takes is worth, for each unit that it gains; infinite where it gains nothing or is too large. */
    private double costOfGain(Move move) {
        return move.objective < 0 && excess(move.amounts) == 0
                ? PhaseRows.worth(move.amounts, rowPrices) / -move.objective
                : Double.POSITIVE_INFINITY;
    }

    private double excess(double[] more) {
        double excess = 0;
        for (int row = 0; row < used.length; row++) {
            excess += Math.max(0, used[row] + more[row] - rows.limits[row]) / rows.sizes[row];
        }
        return excess;
    }

    /** Makes the move of this size that has the lowest score, and tells whether any has a finite one. */
    private boolean takeBest(long step, ToDoubleFunction<Move> score) {
        Optional<Move> best = Optional.empty();
        double lowest = Double.POSITIVE_INFINITY;
        for (int index : tried) {
            for (Move move : moves(index, step)) {
                double own = score.applyAsDouble(move);
                if (own < lowest) {
                    lowest = own;
                    best = Optional.of(move);
                }
            }
        }
        best.ifPresent(move -> {
            layouts[move.part] = move.layout;
            Arrays.setAll(used, row -> used[row] + move.amounts[row]);
        });
        return best.isPresent();
    }

    private List<Move> moves(int index, long step) {
        Layout layout = layouts[index];
        Part part = layout.part();
        List<Move> moves = new ArrayList<>();
        int modules = Math.min(part.size(), Pool.MOST_MODULES);
        for (int phase = 0; phase < layout.free().length; phase++) {
            for (int module = part.isSideBySide() ? Layout.LONGEST : 0; module < modules; module++) {
                for (long by : new long[] {-step, step}) {
                    Optional<Layout> moved = layout.moved(module, phase, by, boxes.get(index));
                    if (moved.isPresent()
                            && isAllowed(layout.free()[phase], moved.get().free()[phase])) {
                        moves.add(move(index, moved.get(), phase));
                    }
                }
            }
        }
        work += (long) MOVE_WORK * moves.size() * (part.size() + 2);
        return moves;
    }

    private boolean isAllowed(long[] before, long[] after) {
        for (int i = 0; i < after.length; i++) {
            if (after[i] != before[i] && forbidden.test(after[i])) {
                return false;
            }
        }
        return true;
    }

    private Move move(int index, Layout next, int phase) {
        Layout layout = layouts[index];
        double risk = next.outcome().risk() - layout.outcome().risk();
        double cost = next.outcome().cost() - layout.outcome().cost();
        long time = next.time(phase) - layout.time(phase);
        double[] amounts = rows.amounts(risk, cost);
        rows.addTime(phase, time, amounts);
        return new Move(index, next, rows.objective(risk, cost, time), amounts);
    }

    private Plan plan() {
        long[][] hours = rows.problem.pins().cells();
        for (Layout layout : layouts) {
            for (int phase = 0; phase < hours.length; phase++) {
                for (int i = 0; i < layout.totals().length; i++) {
                    hours[phase][layout.part().index(i)] += layout.free()[phase][i];
                }
            }
        }
        return new Plan(hours);
    }

    long work() {
        return work;
    }
}
