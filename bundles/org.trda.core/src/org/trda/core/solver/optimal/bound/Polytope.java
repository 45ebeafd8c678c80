package org.trda.core.solver.optimal.bound;

import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;

/**
 * A convex set that holds the risk, hours and cost of every plan of some kind: a box, less what planes have cut off.
 * Immutable. Three edges meet at every vertex, so a cut only has to follow edges and never to compare planes.
 */
public final class Polytope {
    private static final Polytope EMPTY = new Polytope(new double[0], new int[0]);
    private static final int[] BOX_EDGES = boxEdges();

    /** Each vertex's risk, hours and cost. */
    private final double[] points;

    /** Ends 3v to 3v + 2 go round vertex v, the same way at every vertex. Each holds its edge's other end. */
    private final int[] ends;

    private Polytope(double[] points, int[] ends) {
        this.points = points;
        this.ends = ends;
    }

    public static Polytope box(Measures low, Measures high) {
        double[] points = new double[24];
        for (int v = 0; v < 8; v++) {
            points[3 * v] = (v & 1) == 0 ? low.risk() : high.risk();
            points[3 * v + 1] = (v & 2) == 0 ? low.hours() : high.hours();
            points[3 * v + 2] = (v & 4) == 0 ? low.cost() : high.cost();
        }
        return new Polytope(points, BOX_EDGES);
    }

    /** Neighbouring corners of a box see the three axes in opposite orders. */
    private static int[] boxEdges() {
        int[] ends = new int[24];
        for (int v = 0; v < 8; v++) {
            for (int end = 0; end < 3; end++) {
                int axis = Integer.bitCount(v) % 2 == 0 ? end : (3 - end) % 3;
                ends[3 * v + end] = 3 * (v ^ 1 << axis) + (3 - end) % 3;
            }
        }
        return ends;
    }

    public int size() {
        return points.length / 3;
    }

    double risk(int vertex) {
        return points[3 * vertex];
    }

    double hours(int vertex) {
        return points[3 * vertex + 1];
    }

    double cost(int vertex) {
        return points[3 * vertex + 2];
    }

    /** What no plan's priced value goes below; infinite where there is no plan. */
    public double lowest(Measures prices) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.length; i += 3) {
            double value = prices.risk() * points[i] + prices.hours() * points[i + 1] + prices.cost() * points[i + 2];
            least = value < least ? value : least;
        }
        return least * (1 - Relaxation.ROUNDING_MARGIN);
    }

    public Polytope atLeast(Axis axis, double value) {
        return cut(Measures.ZERO.with(axis, 1), value);
    }

    public Polytope atMost(Axis axis, double value) {
        return cut(Measures.ZERO.with(axis, -1), -value);
    }

    /** The part whose priced value is at least the bound. */
    public Polytope cut(Measures prices, double bound) {
        int size = size();
        double[] slack = new double[size];
        int[] renumbered = new int[size];
        int kept = 0;
        double sum = 0;
        for (int v = 0; v < size; v++) {
            slack[v] = prices.risk() * risk(v) + prices.hours() * hours(v) + prices.cost() * cost(v) - bound;
            renumbered[v] = slack[v] < 0 ? -1 : kept++;
            sum += slack[v];
        }
        if (kept == size || !Double.isFinite(sum)) {
            return this;
        }
        return kept == 0 ? EMPTY : rebuilt(slack, renumbered, kept);
    }

    /** Puts a vertex on each edge that crosses the plane, and joins it to the next one round the face. */
    private Polytope rebuilt(double[] slack, int[] renumbered, int kept) {
        int[] crossing = new int[ends.length];
        int size = kept;
        for (int end = 0; end < ends.length; end++) {
            if (renumbered[end / 3] >= 0 && renumbered[ends[end] / 3] < 0) {
                crossing[end] = size++;
            }
        }
        Polytope rest = new Polytope(new double[3 * size], new int[3 * size]);
        for (int end = 0; end < ends.length; end++) {
            int near = end / 3;
            int far = ends[end] / 3;
            if (renumbered[near] < 0) {
                continue;
            }
            int own = 3 * renumbered[near] + end % 3;
            rest.points[own] = points[end];
            if (renumbered[far] >= 0) {
                rest.ends[own] = 3 * renumbered[far] + ends[end] % 3;
                continue;
            }
            int added = 3 * crossing[end];
            double length = slack[near] - slack[far];
            for (int axis = 0; axis < 3; axis++) {
                rest.points[added + axis] =
                        -slack[far] / length * points[3 * near + axis] + slack[near] / length * points[3 * far + axis];
            }
            int back = ends[end];
            while (renumbered[back / 3] < 0) {
                back = ends[back - back % 3 + (back + 1) % 3];
            }
            rest.join(own, added);
            rest.join(added + 1, 3 * crossing[back] + 2);
        }
        return rest;
    }

    private void join(int end, int other) {
        ends[end] = other;
        ends[other] = end;
    }
}
