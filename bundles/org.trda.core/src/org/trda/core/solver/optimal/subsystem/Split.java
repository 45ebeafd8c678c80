package org.trda.core.solver.optimal.subsystem;

/**
 * Where to divide a region.
 *
 * @param at the highest value on the lower side
 * @param promise about how much of the bound's slack the split removes
 */
public record Split(By by, int block, double at, double promise) {
    public static final Split NONE = atHours(-1, 0, Double.NEGATIVE_INFINITY);

    public enum By {
        HOURS,
        RISK,
        /** By how many modules of the outermost group have less than this risk. */
        COUNT
    }

    public static Split atHours(int block, double hours, double promise) {
        return new Split(By.HOURS, block, hours, promise);
    }

    /** Whole hours, short of the end, that halve a range. Far out, a curve changes with the logarithm of the hours. */
    public static double middle(double from, double to, double span) {
        double reach = Math.min((to - from) / 2, Math.sqrt((to - from) * (from + span)));
        return Math.clamp(roundest(from + 0.7 * reach, from + 1.3 * reach), from, to - 1);
    }

    public Split promising(double other) {
        return new Split(by, block, at, other);
    }

    /** A split that parts two different whole hours, near this share of the way from the first to the second. */
    public static Split between(int block, double from, double to, double share, double promise) {
        double low = Math.min(from, to);
        double width = Math.abs(to - from);
        double centre = Math.clamp(from < to ? share : 1 - share, 0.2, 0.8);
        return atHours(block, roundest(low + (centre - 0.1) * width, low + (centre + 0.1) * width), promise);
    }

    /** The whole number in a range with the most trailing zero bits. Such numbers recur, so their knots are reused. */
    private static double roundest(double from, double to) {
        long low = (long) Math.ceil(from);
        long high = (long) to;
        return low >= high ? high : low == 0 ? 0 : high & -Long.highestOneBit(low - 1 ^ high);
    }

    public boolean exists() {
        return block >= 0;
    }

    public Split or(Split other) {
        return other.promise > promise ? other : this;
    }

    /**
     * The split that best parts two plans of a subsystem. Members that fill a side-by-side group's hours in both move as
     * one, so the split for them is at the group's hours.
     *
     * @param weights how much each module's difference matters
     * @param groupWeight how much the difference in the whole's hours matters by itself
     */
    public static Split parting(
            Region region, double[] from, double[] to, double share, double[] weights, double groupWeight) {
        Subsystem part = region.part;
        double fromHours = Math.max(from[part.root], region.least[part.root]);
        double toHours = Math.max(to[part.root], region.least[part.root]);
        boolean groupMoves = !part.isAdditive() && fromHours != toHours;
        double together = groupWeight;
        Split best = NONE;
        for (int leaf : part.leaves) {
            if (groupMoves && from[leaf] == fromHours && to[leaf] == toHours) {
                together += weights[leaf];
            } else if (from[leaf] != to[leaf] && weights[leaf] > best.promise) {
                best = between(leaf, from[leaf], to[leaf], share, weights[leaf]);
            }
        }
        return groupMoves ? best.or(between(part.root, fromHours, toHours, share, together)) : best;
    }
}
