package org.trda.core.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trda.core.linear.Choice;
import org.trda.core.linear.Column;
import org.trda.core.linear.Row;
import org.trda.core.linear.Simplex;
import org.trda.core.linear.Weighted;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/**
 * Fits totals into the phases by integer programming. A module whose hours simply add up chooses among its free phases,
 * and a side-by-side group has {@link Lanes}. Once the lanes are whole, the rest is a transport problem, whose solutions
 * are whole by themselves; so only lanes are branched on.
 */
final class ExactFit {
    /** The inverse of a basis of so many rows takes 18 MB. */
    private static final int MOST_ROWS = 1_500;

    /** A few seconds. */
    private static final long MOST_WORK = 2_000_000_000L;

    /** An hour over a limit costs more than the hours that it could save. */
    private static final double PENALTY = 1e4;

    /** Below any fraction of an hour that a vertex has, and above the error of the arithmetic. */
    private static final double WHOLE = 0.01;

    private record Group(Part part, Lanes lanes, int firstLane) {}

    private record Variable(Lanes.Lane lane, int firstRow) {}

    private record Loose(int module, long hours, int[] phases) {}

    private final Problem problem;
    private final long[] totals;
    private final double size;
    private final List<Long> limits = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Loose> loose = new ArrayList<>();
    private long work;

    private ExactFit(Problem problem, long[] totals) {
        this.problem = problem;
        this.totals = totals;
        size = Math.max(1, problem.budget());
        for (int phase = 0; phase < problem.phaseCount(); phase++) {
            limits.add(problem.phaseHours().get(phase) + (problem.carryOver() && phase > 0 ? limits.getLast() : 0));
        }
        Part.of(problem).forEach(this::add);
    }

    /** Empty where they do not fit, or where the programme is too large to tell. Some hours must be free. */
    static Optional<Plan> of(Problem problem, long[] totals) {
        ExactFit fit = new ExactFit(problem, totals);
        return fit.limits.size() > MOST_ROWS
                ? Optional.empty()
                : fit.search(
                        fit.variables.stream().mapToLong(v -> v.lane.least()).toArray(),
                        fit.variables.stream().mapToLong(v -> v.lane.most()).toArray());
    }

    private void add(Part part) {
        long[] own = part.own(totals);
        if (part.isSideBySide() && IntStream.range(0, own.length).anyMatch(i -> freeHours(part.index(i)) > 0)) {
            Lanes lanes = new Lanes(part, own, phase -> true);
            groups.add(new Group(part, lanes, variables.size()));
            lanes.lanes().forEach(lane -> variables.add(new Variable(lane, limits.size())));
            for (int row = 0; row < lanes.limits().size(); row++) {
                limits.add(lanes.limits().get(row) - (row < own.length ? own[row] : 0));
            }
            return;
        }
        for (int phase = 0; phase < problem.phaseCount(); phase++) {
            for (int row = phase; part.pinnedTime(phase) > 0 && row <= PhaseLoads.lastRow(problem, phase); row++) {
                limits.set(row, limits.get(row) - part.pinnedTime(phase));
            }
        }
        for (int i = 0; i < own.length; i++) {
            if (freeHours(part.index(i)) > 0) {
                loose.add(new Loose(part.index(i), freeHours(part.index(i)), part.freePhases(i)));
            }
        }
    }

    private long freeHours(int module) {
        return totals[module] - problem.modules().get(module).phases().pinnedTotal();
    }

    /** Depth first, among lanes within these ranges. */
    private Optional<Plan> search(long[] least, long[] most) {
        Simplex<Long> relaxed = relax(least, most);
        work += relaxed.work();
        if (relaxed.excess() * size > WHOLE) {
            return Optional.empty();
        }
        long[] lengths = new long[least.length];
        for (int k = 0; k < lengths.length; k++) {
            double length = relaxed.blend(k).stream()
                    .mapToDouble(end -> end.weight() * end.source())
                    .sum();
            lengths[k] = Math.round(length);
            if (Math.abs(length - lengths[k]) > WHOLE) {
                Optional<Plan> longer = search(with(least, k, (long) length + 1), most);
                return longer.isPresent() || work > MOST_WORK ? longer : search(least, with(most, k, (long) length));
            }
        }
        Plan plan = planOf(relaxed, lengths);
        return Optional.of(plan)
                .filter(found -> Arrays.equals(found.totals(), totals) && new PhaseLoads(problem, found).fit());
    }

    private static long[] with(long[] values, int index, long value) {
        long[] copy = values.clone();
        copy[index] = value;
        return copy;
    }

    /** A lane's columns stand for its least and its most hours, and a loose module's for its phases. */
    private Simplex<Long> relax(long[] least, long[] most) {
        List<Choice<Long>> choices = new ArrayList<>();
        for (int k = 0; k < least.length; k++) {
            choices.add(Choice.among(List.of(column(variables.get(k), least[k]), column(variables.get(k), most[k]))));
        }
        for (Loose module : loose) {
            choices.add(Choice.among(Arrays.stream(module.phases)
                    .mapToObj(phase -> spending(phase, module.hours, new int[0], new double[0], phase))
                    .toList()));
        }
        double[] free = new double[limits.size()];
        List<Row> rows =
                limits.stream().map(limit -> new Row(limit, size, PENALTY)).toList();
        return new Simplex<>(
                        rows,
                        choices,
                        choices.stream().map(choice -> choice.cheapest(free)).toList())
                .solve(WHOLE);
    }

    private Column<Long> column(Variable variable, long hours) {
        int[] rows = variable.lane.rows(variable.firstRow);
        double[] amounts = variable.lane.amounts(hours);
        return variable.lane.outermost()
                ? spending(variable.lane.phase(), hours, rows, amounts, hours)
                : new Column<>(0, rows, amounts, hours);
    }

    /** A column that also spends so many hours of a phase. */
    private Column<Long> spending(int phase, long hours, int[] rows, double[] amounts, long source) {
        int[] all = IntStream.concat(
                        Arrays.stream(rows), IntStream.rangeClosed(phase, PhaseLoads.lastRow(problem, phase)))
                .toArray();
        double[] taken = Arrays.copyOf(amounts, all.length);
        Arrays.fill(taken, amounts.length, all.length, hours);
        return new Column<>(hours, all, taken, source);
    }

    private Plan planOf(Simplex<Long> solved, long[] lengths) {
        long[][] hours = problem.pins().cells();
        for (int k = 0; k < loose.size(); k++) {
            for (Weighted<Long> phase : solved.blend(lengths.length + k)) {
                hours[phase.source().intValue()][loose.get(k).module] +=
                        Math.round(phase.weight() * loose.get(k).hours);
            }
        }
        for (Group group : groups) {
            long[][] room = group.lanes.room(Arrays.copyOfRange(
                    lengths,
                    group.firstLane,
                    group.firstLane + group.lanes.lanes().size()));
            for (int i = 0; i < group.part.size(); i++) {
                long left = freeHours(group.part.index(i));
                for (int phase : group.part.freePhases(i)) {
                    hours[phase][group.part.index(i)] = Math.min(left, room[phase][i]);
                    left -= Math.min(left, room[phase][i]);
                }
            }
        }
        return new Plan(hours);
    }
}
