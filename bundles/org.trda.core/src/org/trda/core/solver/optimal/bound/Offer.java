package org.trda.core.solver.optimal.bound;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;

/** Points that flatter a member of a group: a mixture of them is at least as good as any of its plans, in every way. */
public final class Offer {
    static final int STRIDE = 4;
    static final int RISK = 1;
    static final int SAFETY = 2;
    static final int COST = 3;

    final int first;
    final int last;

    /** Each vertex's hours, risk, safety and cost. */
    private final double[] vertices;

    /** Null where the vertices are those of a module's envelope, in order. */
    private final @Nullable Polytope source;

    Offer(double[] vertices, int first, int last, @Nullable Polytope source) {
        this.vertices = vertices;
        this.first = first;
        this.last = last;
        this.source = source;
    }

    /** Safety is convex in risk, so a mixture of the vertices has no less of it than the point that they mix to. */
    public static Offer of(Polytope polytope) {
        double[] vertices = new double[STRIDE * polytope.size()];
        for (int v = 0; v < polytope.size(); v++) {
            vertices[STRIDE * v] = polytope.hours(v);
            vertices[STRIDE * v + RISK] = polytope.risk(v);
            vertices[STRIDE * v + SAFETY] = Levels.flip(polytope.risk(v));
            vertices[STRIDE * v + COST] = polytope.cost(v);
        }
        return new Offer(vertices, 0, polytope.size() - 1, polytope);
    }

    boolean isModule() {
        return source == null;
    }

    /** The stretch of a module's offer between two of its knots. */
    Offer between(int from, int to) {
        return new Offer(vertices, from, to, null);
    }

    public int size() {
        return last - first + 1;
    }

    double hours(int vertex) {
        return vertices[STRIDE * vertex];
    }

    double safety(int vertex) {
        return vertices[STRIDE * vertex + SAFETY];
    }

    double cost(int vertex) {
        return vertices[STRIDE * vertex + COST];
    }

    public Point point(int vertex) {
        return new Point(hours(vertex), vertices[STRIDE * vertex + RISK], safety(vertex), cost(vertex));
    }

    double value(int vertex, Weights weights) {
        int at = STRIDE * vertex;
        return weights.value(vertices[at], vertices[at + RISK], vertices[at + SAFETY], vertices[at + COST]);
    }

    /** The vertex of the least value. */
    public int lowest(Weights weights) {
        int best = first;
        double least = Double.POSITIVE_INFINITY;
        for (int v = first; v <= last; v++) {
            double value = value(v, weights);
            if (value < least) {
                least = value;
                best = v;
            }
        }
        return best;
    }

    double least(Weights weights) {
        return value(lowest(weights), weights);
    }

    /** How much the least value falls when the member may take more than the free hours. */
    double gain(Weights weights) {
        double free = Math.max(weights.freeHours(), source == null ? hours(first) : 0) + 1e-3;
        double within = Double.POSITIVE_INFINITY;
        double beyond = Double.POSITIVE_INFINITY;
        for (int v = first; v <= last; v++) {
            double value = value(v, weights);
            within = value < within && hours(v) <= free ? value : within;
            beyond = value < beyond ? value : beyond;
        }
        return within < Double.POSITIVE_INFINITY ? within - beyond : 0;
    }

    /** The least hours, risk and cost of any plan, and the most safety. */
    public Point bestCorner() {
        return corner(1);
    }

    public Point worstCorner() {
        return corner(-1);
    }

    private Point corner(int sign) {
        if (source == null) {
            Point least = point(sign > 0 ? first : last);
            Point most = point(sign > 0 ? last : first);
            return new Point(least.hours(), most.risk(), most.safety(), least.cost());
        }
        double[] corner = Arrays.copyOf(vertices, STRIDE);
        for (int i = STRIDE; i < vertices.length; i++) {
            int axis = i % STRIDE;
            boolean further = (axis == SAFETY ? -sign : sign) * (corner[axis] - vertices[i]) > 0;
            corner[axis] = further ? vertices[i] : corner[axis];
        }
        return new Point(corner[0], corner[RISK], corner[SAFETY], corner[COST]);
    }

    /** The part within these hours, which must not be empty. */
    Offer upTo(double hours) {
        Polytope polytope = source;
        if (polytope != null) {
            return of(polytope.atMost(Axis.HOURS, hours + 1e-3));
        }
        int end = first;
        while (end < last && hours(end) < hours) {
            end++;
        }
        if (end == first || hours(end) <= hours) {
            return new Offer(vertices, first, end, null);
        }
        double[] kept = Arrays.copyOfRange(vertices, STRIDE * first, STRIDE * (end + 1));
        double back = (hours(end) - hours) / (hours(end) - hours(end - 1));
        for (int i = kept.length - STRIDE; i < kept.length; i++) {
            kept[i] = (1 - back) * kept[i] + back * kept[i - STRIDE];
        }
        return new Offer(kept, 0, end - first, null);
    }
}
