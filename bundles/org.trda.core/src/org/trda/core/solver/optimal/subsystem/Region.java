package org.trda.core.solver.optimal.subsystem;

import java.util.Arrays;
import java.util.List;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;

/** A set of a subsystem's plans: those in which each block's hours, and its risk, lie in a range. Immutable. */
public final class Region {
    public final Subsystem part;
    public final double[] least;
    public final double[] most;
    public final double[] leastRisk;
    public final double[] mostRisk;

    private Region(Subsystem part, double[] least, double[] most, double[] leastRisk, double[] mostRisk) {
        this.part = part;
        this.least = least;
        this.most = most;
        this.leastRisk = leastRisk;
        this.mostRisk = mostRisk;
    }

    /** Every plan within the modules' limits. */
    public static Region of(Subsystem part) {
        double[] anyRisk = new double[part.size];
        Arrays.fill(anyRisk, Double.POSITIVE_INFINITY);
        return new Region(part, part.least, part.most, new double[part.size], anyRisk);
    }

    /** The plans in which none of these blocks has more than these hours. */
    public Region atMost(double hours, int... blocks) {
        double[] lowered = most.clone();
        for (int block : blocks) {
            lowered[block] = Math.min(lowered[block], hours);
        }
        return tightened(least, lowered);
    }

    /** Lowers each block's most hours, in place, to what its group has and the other members leave. */
    private Region tightened(double[] raised, double[] lowered) {
        for (int group = part.root; group >= 0; group--) {
            double taken = part.sideBySide[group] ? 0 : part.hoursOf(group, raised);
            for (int v : part.members[group]) {
                double others = part.sideBySide[group] ? 0 : taken - raised[v];
                lowered[v] = Math.min(lowered[v], lowered[group] - others);
            }
        }
        return new Region(part, raised, lowered, leastRisk, mostRisk);
    }

    public Region withMost(double[] hours) {
        return new Region(part, least, hours, leastRisk, mostRisk);
    }

    public Region atLeast(double hours, int block) {
        double[] raised = least.clone();
        raised[block] = Math.max(raised[block], hours);
        for (int group = part.parent[block]; group >= 0; group = part.parent[group]) {
            raised[group] = Math.max(raised[group], part.hoursOf(group, raised));
        }
        return tightened(raised, most.clone());
    }

    /**
     * Two regions that hold every plan of this one, or its mirror image: if any of several twins has more hours, it may
     * as well be the first.
     */
    public List<Region> divide(Split split) {
        int block = split.block();
        if (split.byRisk()) {
            return List.of(
                    new Region(part, least, most, leastRisk, changed(mostRisk, block, split.at())),
                    new Region(part, least, most, changed(leastRisk, block, split.at()), mostRisk));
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

    private static double[] changed(double[] values, int index, double value) {
        double[] copy = values.clone();
        copy[index] = value;
        return copy;
    }

    /** The split that halves the widest range. Without any other hint, that still closes in on the corner bound. */
    public Split widestSplit() {
        Split widest = Split.NONE;
        for (int leaf : part.leaves) {
            if (least[leaf] < most[leaf]) {
                widest = widest.or(Split.between(
                        leaf, least[leaf], most[leaf], 0.5, (most[leaf] - least[leaf]) / part.span[leaf]));
            }
        }
        return widest;
    }

    /** Whether all the other's plans are in this region, neither having been split by risk. */
    public boolean contains(Region other) {
        for (int v = 0; v < part.size; v++) {
            if (other.least[v] < least[v] || other.most[v] > most[v]) {
                return false;
            }
        }
        return true;
    }

    /** The plans of this region whose hours also lie in the other's ranges. */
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
        return new Region(part, raised, lowered, leastRisk, mostRisk);
    }

    public boolean isEmpty() {
        for (int v = 0; v < part.size; v++) {
            if (least[v] > most[v]) {
                return true;
            }
        }
        return false;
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
        return true;
    }

    public Measures charge(Measures plan) {
        return plan.hours() >= least[part.root] ? plan : plan.with(Measures.Axis.HOURS, least[part.root]);
    }

    /** Each block's hours, moved into its range. */
    public double[] nearest(double[] hours) {
        double[] moved = new double[part.size];
        for (int v = 0; v < part.size; v++) {
            moved[v] = Math.max(least[v], Math.min(hours[v], most[v]));
        }
        return moved;
    }

    /** Whether the other region is the same set of plans, of a subsystem that could take this one's place. */
    public boolean mirrors(Region other) {
        return part.shape[part.root] == other.part.shape[other.part.root]
                && Arrays.equals(least, other.least)
                && Arrays.equals(most, other.most);
    }
}
