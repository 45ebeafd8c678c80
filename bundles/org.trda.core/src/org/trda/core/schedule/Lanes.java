package org.trda.core.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.structure.Structure;

/**
 * The time of a side-by-side {@link Part}, as the variables and rows of a linear programme. A lane is the time that a
 * block has in one phase. Members side by side share their group's lane, and members in series divide it.
 *
 * <p>Row i says that module i's total, less its lanes in the phases where it is free, is at most its pins. The rows after
 * those say that the lanes and pins of a series fit in the lane around it.
 */
public final class Lanes {
    /**
     * One variable.
     *
     * @param least what the pins inside take
     * @param outermost whether it is the whole part's time in the phase
     * @param own the series row that it counts against, or −1
     * @param serves the rows whose limits it raises
     */
    public record Lane(int phase, long least, long most, boolean outermost, int own, List<Integer> serves) {
        /** Its rows, where the part's first row has this number. */
        public int[] rows(int firstRow) {
            int[] rows = new int[serves.size() + (outermost ? 0 : 1)];
            Arrays.setAll(rows, k -> firstRow + (k < serves.size() ? serves.get(k) : own));
            return rows;
        }

        /** What so many hours take of its rows. */
        public double[] amounts(double hours) {
            double[] amounts = new double[serves.size() + (outermost ? 0 : 1)];
            Arrays.setAll(amounts, k -> k < serves.size() ? -hours : hours);
            return amounts;
        }
    }

    private final Part part;
    private final long[] most;
    private final List<Lane> lanes = new ArrayList<>();
    private final List<Long> limits = new ArrayList<>();

    /**
     * @param most each module's greatest total
     * @param used the phases to give lanes
     */
    public Lanes(Part part, long[] most, IntPredicate used) {
        this.part = part;
        this.most = most;
        for (int i = 0; i < part.size(); i++) {
            limits.add(part.module(i).phases().pinnedTotal());
        }
        for (int phase = 0; phase < part.problem().phaseCount(); phase++) {
            if (used.test(phase)) {
                addLane(part.problem().structure(), phase, -1);
            }
        }
    }

    private void addLane(Structure block, int phase, int seriesRow) {
        long least = time(block, i -> limitsOf(i).pinned(phase));
        long longest = time(
                block,
                i -> limitsOf(i).isFree(phase)
                        ? most[i] - limits.get(i)
                        : limitsOf(i).pinned(phase));
        Lane lane = new Lane(phase, least, longest, seriesRow < 0, seriesRow, new ArrayList<>());
        lanes.add(lane);
        serve(lane, block);
    }

    private void serve(Lane lane, Structure block) {
        if (block instanceof Structure.Leaf(int module)) {
            if (limitsOf(module).isFree(lane.phase)) {
                lane.serves.add(module);
            }
        } else if (block instanceof Structure.Parallel) {
            block.members().forEach(member -> serve(lane, member));
        } else {
            int row = limits.size();
            limits.add(0L);
            lane.serves.add(row);
            block.subsystems().forEach(member -> addLane(member, lane.phase, row));
        }
    }

    private PhaseLimits limitsOf(int module) {
        return part.module(module).phases();
    }

    private long time(Structure block, IntToLongFunction hours) {
        return (long) part.problem().timeRule().hours(block, i -> hours.applyAsLong(i));
    }

    public List<Lane> lanes() {
        return lanes;
    }

    /** The limit of each row. */
    public List<Long> limits() {
        return limits;
    }

    /** By phase and module, the free hours that lanes of these lengths have room for. */
    public long[][] room(long[] lengths) {
        long[][] room = new long[part.problem().phaseCount()][part.size()];
        for (int k = 0; k < lengths.length; k++) {
            for (int row : lanes.get(k).serves) {
                if (row < part.size()) {
                    room[lanes.get(k).phase][row] = lengths[k];
                }
            }
        }
        return room;
    }
}
