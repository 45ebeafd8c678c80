package org.trda.core.solver.optimal.bound;

import org.trda.core.solver.optimal.bound.Ascent.Jump;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * Minimises the linear bound of {@link Weights}, plus priced cost and hours, over the modules' envelopes in a region.
 * The result is a lower bound on the priced value of every plan there.
 */
public final class Relaxation {
    /** The share of the terms' sizes that is taken off every bound: thousands of times their rounding error. */
    public static final double ROUNDING_MARGIN = 1e-11;

    /** Each module's hours at the minimum, and the hours that each group was given. */
    public final double[] hours;

    /** Each module's value at the minimum, by its envelope. */
    public final double[] value;

    /** The hours that each block was offered at the minimum. */
    private final double[] offered;

    private final Subsystem part;
    private final Envelope[] envelopes;
    private final Weights weights;
    private final Measures prices;
    private final Work work;
    private final int[] fromVertex;
    private final int[] toVertex;
    private final Polyline[] curves;
    private final Polyline[] hulls;

    /** Members are merged in halves. The merger whose second half starts with a member is kept under that member. */
    private final Polyline[] mergers;

    public Relaxation(Subsystem part, Envelope[] envelopes, Weights weights, Measures prices, Work work) {
        this.part = part;
        this.envelopes = envelopes;
        this.weights = weights;
        this.prices = prices;
        this.work = work;
        hours = new double[part.size];
        value = new double[part.size];
        offered = new double[part.size];
        fromVertex = new int[part.size];
        toVertex = new int[part.size];
        int buffers = part.isAdditive() ? 0 : part.size;
        curves = new Polyline[buffers];
        hulls = new Polyline[buffers];
        mergers = new Polyline[buffers];
        for (int v = 0; v < buffers; v++) {
            curves[v] = new Polyline();
            mergers[v] = new Polyline();
            hulls[v] = v == part.root || part.sideBySide[part.parent[v]] ? curves[v] : new Polyline();
        }
    }

    /** Finds the region's ends among the knots. It must be called again once an envelope has been refined. */
    public void enter(Region region) {
        for (int leaf : part.leaves) {
            fromVertex[leaf] = envelopes[leaf].knot(region.least[leaf]);
            toVertex[leaf] = envelopes[leaf].knot(region.most[leaf]);
        }
    }

    public double minimise(Region region) {
        double total = 0;
        if (part.isAdditive()) {
            for (int leaf : part.leaves) {
                chooseHours(leaf, Double.POSITIVE_INFINITY, prices.hours());
                total += value[leaf] + prices.hours() * hours[leaf];
            }
        } else {
            total = minimiseSideBySide(region);
        }
        double magnitude = weights.magnitude + Math.abs(total);
        for (int leaf : part.leaves) {
            magnitude += Math.abs(value[leaf]) + prices.cost() * weights.worst.cost[leaf];
        }
        return weights.constant + total - ROUNDING_MARGIN * magnitude;
    }

    private double minimiseSideBySide(Region region) {
        for (int v = 0; v < part.size; v++) {
            if (part.kind[v] == Kind.MODULE) {
                trace(v);
            } else {
                Polyline merged = merge(v, 0, part.members[v].length, region.least[v]);
                curves[v].setStretch(merged, region.least[v], region.most[v]);
            }
            if (hulls[v] != curves[v]) {
                hulls[v].setHull(curves[v]);
            }
            work.add(Work.LEVEL + curves[v].size);
        }
        Polyline whole = curves[part.root];
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < whole.size; i++) {
            double total = whole.y[i] + prices.hours() * whole.x[i];
            if (total < least) {
                least = total;
                best = i;
            }
        }
        assign(part.root, whole.x[best]);
        return least;
    }

    private double valueAt(int leaf, Envelope envelope, int vertex) {
        return weights.value(
                leaf, envelope.risk(vertex), envelope.safety(vertex), prices.cost() * envelope.cost(vertex));
    }

    /** Draws the running minimum of a module's value. */
    private void trace(int leaf) {
        Envelope envelope = envelopes[leaf];
        Polyline curve = curves[leaf];
        curve.size = 0;
        double least = valueAt(leaf, envelope, fromVertex[leaf]);
        double previous = least;
        curve.add(envelope.hours(fromVertex[leaf]), least);
        for (int vertex = fromVertex[leaf] + 1; vertex <= toVertex[leaf]; vertex++) {
            double next = valueAt(leaf, envelope, vertex);
            if (next < least) {
                double start = envelope.hours(vertex - 1);
                double end = envelope.hours(vertex);
                if (curve.x[curve.size - 1] < start) {
                    // Starting the descent at a whole hour before the crossing only lowers the curve.
                    curve.add(start + Math.floor((end - start) * ((previous - least) / (previous - next))), least);
                }
                curve.add(end, next);
                least = next;
            }
            previous = next;
        }
        work.add(toVertex[leaf] - fromVertex[leaf]);
    }

    private Polyline merge(int group, int from, int to, double leastHours) {
        if (to - from == 1) {
            return merged(group, from, to);
        }
        int middle = (from + to) / 2;
        Polyline first = merge(group, from, middle, leastHours);
        Polyline second = merge(group, middle, to, leastHours);
        Polyline both = merged(group, from, to);
        if (part.sideBySide[group]) {
            both.setSum(first, second, leastHours);
        } else {
            both.setShared(first, second);
        }
        work.add(2L * both.size);
        return both;
    }

    private Polyline merged(int group, int from, int to) {
        return to - from == 1 ? hulls[part.members[group][from]] : mergers[part.members[group][(from + to) / 2]];
    }

    private void assign(int v, double given) {
        offered[v] = given;
        if (part.kind[v] == Kind.MODULE) {
            chooseHours(v, given, 0);
            return;
        }
        hours[v] = Math.min(given, curves[v].x[curves[v].size - 1]);
        if (part.sideBySide[v]) {
            for (int member : part.members[v]) {
                assign(member, hours[v]);
            }
        } else {
            share(v, 0, part.members[v].length, hours[v]);
        }
    }

    private void share(int group, int from, int to, double given) {
        if (to - from == 1) {
            assign(part.members[group][from], given);
            return;
        }
        int middle = (from + to) / 2;
        double first = Polyline.shareOfFirst(merged(group, from, middle), merged(group, middle, to), given);
        share(group, from, middle, first);
        share(group, middle, to, given - first);
    }

    /** Finds a module's best hours, up to those given. */
    private void chooseHours(int leaf, double given, double hourPrice) {
        Envelope envelope = envelopes[leaf];
        double least = Double.POSITIVE_INFINITY;
        int vertex = fromVertex[leaf];
        hours[leaf] = envelope.hours(vertex);
        for (; vertex <= toVertex[leaf] && envelope.hours(vertex) <= given; vertex++) {
            double own = valueAt(leaf, envelope, vertex);
            double total = own + hourPrice * envelope.hours(vertex);
            if (total < least) {
                least = total;
                hours[leaf] = envelope.hours(vertex);
                value[leaf] = own;
            }
        }
        double between = vertex <= toVertex[leaf] ? curves[leaf].at(given) : least;
        if (between < least) {
            hours[leaf] = given;
            value[leaf] = between;
        }
        work.add(Work.LEVEL + vertex - fromVertex[leaf]);
    }

    /**
     * The split between two plans at which a module's value stands highest over its chord. Where members of a side-by-side
     * group rise together and their hours matter more than their cost, it is a split at the group's hours.
     */
    public Split barrierSplit(Region region, Jump jump) {
        double[] from = jump.from();
        double[] to = jump.to();
        int root = part.root;
        boolean groupMoves = !part.isAdditive() && Math.min(from[root], to[root]) >= region.least[root];
        Split best = Split.NONE;
        Split bestOfGroup = Split.NONE;
        double together = 0;
        for (int leaf : part.leaves) {
            if (from[leaf] == to[leaf]) {
                continue;
            }
            int low = envelopes[leaf].knot(Math.min(from[leaf], to[leaf]));
            int high = envelopes[leaf].knot(Math.max(from[leaf], to[leaf]));
            Split split = barrier(leaf, low, high);
            double dearer = prices.cost() * (envelopes[leaf].cost(high) - envelopes[leaf].cost(low));
            boolean fills = groupMoves && from[leaf] == from[root] && to[leaf] == to[root];
            if (fills && dearer < prices.hours() * Math.abs(to[leaf] - from[leaf])) {
                together += Math.max(0, split.promise());
                bestOfGroup = bestOfGroup.or(split);
            } else {
                best = best.or(split);
            }
        }
        best = bestOfGroup.exists() ? best.or(new Split(root, bestOfGroup.at(), false, together)) : best;
        return best.exists() ? new Split(best.block(), best.at(), false, Math.min(best.promise(), jump.loss())) : best;
    }

    private Split barrier(int leaf, int low, int firstHigh) {
        Envelope envelope = envelopes[leaf];
        double end = envelope.hours(firstHigh);
        if (firstHigh == low + 2) {
            envelope.refine(envelope.hours(low + 1));
        }
        int high = envelope.knot(end);
        double start = envelope.hours(low);
        double base = valueAt(leaf, envelope, low);
        double slope = (valueAt(leaf, envelope, high) - base) / (end - start);
        int peak = low;
        double height = Double.NEGATIVE_INFINITY;
        for (int knot = low + 2; knot < high; knot += 2) {
            double over = valueAt(leaf, envelope, knot) - base - slope * (envelope.hours(knot) - start);
            if (over > height) {
                height = over;
                peak = knot;
            }
        }
        work.add(high - low + Work.MODULE);
        // Hours with none between them are a whole step apart, however the value runs.
        return new Split(leaf, envelope.hours(peak), false, peak == low ? Math.abs(slope) : Math.abs(height));
    }

    /** Where the hull of a member of a series bridges the hours that it was given, the split that breaks the bridge. */
    public Split hullSplit(int v) {
        if (part.isAdditive() || hulls[v] == curves[v]) {
            return Split.NONE;
        }
        Polyline hull = hulls[v];
        double given = offered[v];
        for (int i = 1; i < hull.size; i++) {
            if (hull.x[i] > given) {
                double share = (given - hull.x[i - 1]) / (hull.x[i] - hull.x[i - 1]);
                return Split.between(v, hull.x[i - 1], hull.x[i], share, curves[v].at(given) - hull.at(given));
            }
        }
        return Split.NONE;
    }
}
