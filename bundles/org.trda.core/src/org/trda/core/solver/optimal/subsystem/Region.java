package org.trda.core.solver.optimal.subsystem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;

/**
 * A set of a subsystem's plans: those in which each block's hours and risk lie in a range, and that meet a tally.
 * Immutable.
 */
public final class Region {
    public final Subsystem part;
    public final double[] least;
    public final double[] most;
    public final double[] leastRisk;
    public final double[] mostRisk;
    public final Tally tally;

    /** Whether a group inside the subsystem takes more hours than its members need to. */
    private final boolean padded;

    private Region(Subsystem part, double[] least, double[] most, double[] leastRisk, double[] mostRisk, Tally tally) {
        this.part = part;
        this.least = least;
        this.most = most;
        this.leastRisk = leastRisk;
        this.mostRisk = mostRisk;
        this.tally = tally;
        boolean pads = false;
        for (int v = 0; v < part.root; v++) {
            pads |= part.kind[v] != Kind.MODULE && least[v] > part.hoursOf(v, least);
        }
        padded = pads;
    }

    /** Every plan within the modules' limits. */
    public static Region of(Subsystem part) {
        double[] anyRisk = new double[part.size];
        Arrays.fill(anyRisk, Double.POSITIVE_INFINITY);
        return new Region(part, part.least, part.most, new double[part.size], anyRisk, Tally.NONE);
    }

    /** The ranges of hours of an inner block, as a region of that block by itself. */
    public Region inside(int block, Subsystem inner) {
        return of(inner)
                .withHours(
                        Arrays.copyOfRange(least, part.first[block], block + 1),
                        Arrays.copyOfRange(most, part.first[block], block + 1));
    }

    public Region withHours(double[] from, double[] to) {
        return new Region(part, from, to, leastRisk, mostRisk, tally);
    }

    public Region withTally(Tally other) {
        return new Region(part, least, most, leastRisk, mostRisk, other);
    }

    /** A tally that lets no module pass is a limit on each one's hours, which leaves room for another tally. */
    public Region simplified() {
        if (!tally.exists() || tally.most() > 0) {
            return this;
        }
        double[] lowered = new double[part.size];
        Arrays.setAll(lowered, v -> Math.min(most[v], tally.thresholds()[v]));
        return new Region(part, least, lowered, leastRisk, mostRisk, Tally.NONE);
    }

    /** The plans in which none of these blocks has more than these hours. */
    public Region atMost(double hours, int... blocks) {
        double[] lowered = most.clone();
        for (int block : blocks) {
            lowered[block] = Math.min(lowered[block], hours);
        }
        return withHours(least, lowered);
    }

    public Region atLeast(double hours, int block) {
        double[] raised = least.clone();
        raised[block] = Math.max(raised[block], hours);
        for (int group = part.parent[block]; group >= 0; group = part.parent[group]) {
            raised[group] = Math.max(raised[group], part.hoursOf(group, raised));
        }
        return withHours(raised, most);
    }

    /** The same plans, with each block's most hours lowered to what its group has and the other members leave. */
    public Region tightened() {
        double[] lowered = most.clone();
        for (int group = part.root; group >= 0; group--) {
            double taken = part.sideBySide[group] ? 0 : part.hoursOf(group, least);
            for (int v : part.members[group]) {
                double others = part.sideBySide[group] ? 0 : taken - least[v];
                lowered[v] = Math.min(lowered[v], lowered[group] - others);
            }
        }
        return withHours(least, lowered);
    }

    /**
     * Regions that hold every plan of this one, or its mirror image: if any of several twins has more hours, it may as
     * well be the first.
     */
    public List<Region> divide(Split split) {
        int block = split.block();
        if (split.by() == Split.By.COUNT) {
            return withTally(Tally.at(part, split.at())).exactCounts();
        }
        if (split.by() == Split.By.RISK) {
            return List.of(
                    new Region(part, least, most, leastRisk, changed(mostRisk, block, split.at()), tally),
                    new Region(part, least, most, changed(leastRisk, block, split.at()), mostRisk, tally));
        }
        int[] alike = part.twins(block);
        int count = 0;
        for (int twin : alike) {
            if (least[twin] == least[block] && most[twin] == most[block]) {
                alike[count++] = twin;
            }
        }
        return List.of(atMost(split.at(), Arrays.copyOf(alike, count)), atLeast(split.at() + 1, block));
    }

    /** A region for each count that the tally allows. */
    public List<Region> exactCounts() {
        List<Region> regions = new ArrayList<>();
        for (int count = tally.least(); count <= tally.most(); count++) {
            regions.add(withTally(tally.between(count, count)));
        }
        return regions;
    }

    private static double[] changed(double[] values, int index, double value) {
        double[] copy = values.clone();
        copy[index] = value;
        return copy;
    }

    /** The split that halves the widest range. Without any other hint, that still closes in on the corner bound. */
    public Split widestSplit() {
        double[] upper = tightened().most;
        Split widest = Split.NONE;
        for (int leaf : part.leaves) {
            if (least[leaf] < upper[leaf]) {
                widest = widest.or(Split.between(
                        leaf, least[leaf], upper[leaf], 0.5, (upper[leaf] - least[leaf]) / part.span[leaf]));
            }
        }
        return widest;
    }

    /** Whether the cells of this region can be cut down to those of the other, which takes the same thresholds. */
    public boolean canSeed(Region other) {
        return contains(other) && tally.exists() == other.tally.exists();
    }

    private boolean contains(Region other) {
        return covers(other, part.root) && tally.contains(other.tally);
    }

    /** Whether the ranges of hours of this block, and of all inside it, hold the other's. */
    public boolean covers(Region other, int block) {
        for (int v = part.first[block]; v <= block; v++) {
            if (other.least[v] < least[v] || other.most[v] > most[v]) {
                return false;
            }
        }
        return true;
    }

    /** The plans of this region that are also in the other, which has this one's thresholds if it has any. */
    public Region within(Region other) {
        if (other.contains(this)) {
            return this;
        }
        double[] raised = new double[part.size];
        double[] lowered = new double[part.size];
        for (int v = 0; v < part.size; v++) {
            raised[v] = Math.max(Math.max(least[v], other.least[v]), part.hoursOf(v, raised));
            lowered[v] = Math.min(most[v], other.most[v]);
        }
        Tally both = other.tally.exists() ? tally.between(other.tally.least(), other.tally.most()) : tally;
        return new Region(part, raised, lowered, leastRisk, mostRisk, both);
    }

    public boolean isEmpty() {
        for (int v = 0; v < part.size; v++) {
            if (least[v] > most[v]) {
                return true;
            }
        }
        return tally.exists() && !tally.allows(tally.of(least), tally.of(tightened().most));
    }

    /**
     * Whether a plan may stand for this region's. A group may fall short of its least hours, and is then charged for
     * them. Where hours add up their sum may be too large: such plans are what makes the price of an hour rise.
     */
    public boolean admits(double[] hours) {
        for (int v = 0; v < part.size; v++) {
            boolean module = part.kind[v] == Kind.MODULE;
            if (hours[v] > most[v] && (module || !part.isAdditive()) || hours[v] < least[v] && module) {
                return false;
            }
        }
        int count = tally.of(hours);
        return tally.allows(count, count);
    }

    /** A plan's measures, where every group takes at least its least hours. */
    public Measures charge(Measures plan, double[] hours) {
        double total = Math.max(plan.hours(), least[part.root]);
        if (padded) {
            double[] taken = hours.clone();
            for (int v = 0; v < part.size; v++) {
                taken[v] = Math.max(least[v], part.kind[v] == Kind.MODULE ? hours[v] : part.hoursOf(v, taken));
            }
            total = taken[part.root];
        }
        return total == plan.hours() ? plan : plan.with(Measures.Axis.HOURS, total);
    }

    /** Each block's hours, moved into its range, and past its threshold as far as the tally asks. */
    public double[] nearest(double[] hours) {
        double[] upper = part.isAdditive() ? most : tightened().most;
        double[] moved = new double[part.size];
        for (int v = 0; v < part.size; v++) {
            moved[v] = Math.max(least[v], Math.min(hours[v], upper[v]));
        }
        int lacking = tally.least() - tally.of(moved);
        for (int v = 0; lacking > 0 && v < part.size; v++) {
            if (moved[v] <= tally.thresholds()[v] && tally.thresholds()[v] < upper[v]) {
                moved[v] = tally.thresholds()[v] + 1;
                lacking--;
            }
        }
        return moved;
    }

    /** Whether the other region is the same set of plans, of a subsystem that could take this one's place. */
    public boolean mirrors(Region other) {
        return this == other
                || part.shape[part.root] == other.part.shape[other.part.root]
                        && Arrays.equals(least, other.least)
                        && Arrays.equals(most, other.most)
                        && tally.contains(other.tally)
                        && other.tally.contains(tally);
    }
}
