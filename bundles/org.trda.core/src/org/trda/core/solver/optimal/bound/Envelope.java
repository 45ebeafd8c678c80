package org.trda.core.solver.optimal.bound;

import static org.trda.core.solver.optimal.bound.Offer.COST;
import static org.trda.core.solver.optimal.bound.Offer.RISK;
import static org.trda.core.solver.optimal.bound.Offer.SAFETY;
import static org.trda.core.solver.optimal.bound.Offer.STRIDE;

import java.util.Arrays;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;

/**
 * A polyline that flatters a module: at every whole hour, its risk and cost are no higher and its safety no lower than
 * the truth. Even vertices are knots, where it is exact. Between two knots stands an apex, as far off the chord as the
 * steepest and the flattest possible slopes could carry the curve. Halving an interval quarters that distance.
 */
public final class Envelope {
    private final ModuleSpec spec;
    private final Subsystem part;
    private final int leaf;
    private final double span;
    private double[] vertices = new double[16 * STRIDE];
    private int count;

    public Envelope(Subsystem part, int leaf) {
        spec = part.spec(leaf);
        this.part = part;
        this.leaf = leaf;
        span = part.span[leaf];
        count = 1;
        setKnot(0, part.least[leaf]);
    }

    public double hours(int vertex) {
        return vertices[vertex * STRIDE];
    }

    public double risk(int vertex) {
        return vertices[vertex * STRIDE + RISK];
    }

    public double safety(int vertex) {
        return vertices[vertex * STRIDE + SAFETY];
    }

    public double cost(int vertex) {
        return vertices[vertex * STRIDE + COST];
    }

    /** The vertex at these whole hours, which becomes a knot if it was none. Later vertices then move up. */
    public int knot(double hours) {
        int before = knotBefore(hours);
        if (hours(before) == hours) {
            return before;
        }
        if ((count + 2) * STRIDE > vertices.length) {
            vertices = Arrays.copyOf(vertices, vertices.length * 3 / 2);
        }
        System.arraycopy(
                vertices, (before + 1) * STRIDE, vertices, (before + 3) * STRIDE, (count - before - 1) * STRIDE);
        count += 2;
        setKnot(before + 2, hours);
        setApex(before + 1);
        if (before + 3 < count) {
            setApex(before + 3);
        }
        return before + 2;
    }

    /** The vertices between these whole hours. The offer is good until the next knot is added. */
    public Offer between(double from, double to) {
        int first = knot(from);
        int last = knot(to);
        return new Offer(vertices, first, last, null);
    }

    /** What the module really does in these whole hours. */
    public Point truthAt(double hours) {
        int before = knotBefore(hours);
        return hours(before) == hours ? new Point(hours, risk(before), safety(before), cost(before)) : evaluate(hours);
    }

    /** The hours between two knots at which the polyline first reaches this safety. */
    public double hoursAt(double safety, double from, double to) {
        for (int vertex = knotBefore(from) + 1; vertex < count && hours(vertex - 1) < to; vertex++) {
            if (safety(vertex) >= safety) {
                double share = Math.max(0, safety - safety(vertex - 1))
                        / (safety(vertex) - safety(vertex - 1) + Double.MIN_NORMAL);
                return Math.clamp(hours(vertex - 1) + share * (hours(vertex) - hours(vertex - 1)), from, to);
            }
        }
        return to;
    }

    /** The split between two whole hours at which the value stands highest over its chord. It promises that height. */
    public Split barrier(double from, double to, Weights weights) {
        int low = knot(from);
        if (knot(to) == low + 2) {
            refine(hours(low + 1));
        }
        Offer offer = between(from, to);
        double base = offer.value(low, weights);
        double slope = (offer.value(offer.last, weights) - base) / (to - from);
        int peak = low;
        double height = Double.NEGATIVE_INFINITY;
        for (int knot = low + 2; knot < offer.last; knot += 2) {
            double over = offer.value(knot, weights) - base - slope * (hours(knot) - from);
            if (over > height) {
                height = over;
                peak = knot;
            }
        }
        return Split.atHours(leaf, hours(peak), Math.max(height, 0));
    }

    /** Makes the polyline closer at these hours, and tells whether it could. */
    public boolean refine(double hours) {
        int before = knotBefore(hours);
        if (hours(before) == hours || before + 1 == count) {
            return false;
        }
        int middle = knot(hours(before + 1));
        knot(hours(middle + 1));
        knot(hours(middle - 1));
        return true;
    }

    private int knotBefore(double hours) {
        int low = 0;
        int high = count / 2;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (hours(2 * middle) <= hours) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return 2 * low;
    }

    private Point evaluate(double hours) {
        double missionRisk = part.missionRisk(leaf, hours);
        double reliability = Math.exp(-missionRisk);
        double risk = part.countsFaults ? part.weightedFaults(leaf, hours) : missionRisk;
        return new Point(
                hours, risk, Levels.flip(missionRisk, reliability), spec.cost().at(reliability, hours));
    }

    private void setKnot(int vertex, double hours) {
        Point truth = evaluate(hours);
        set(vertex, hours, truth.risk(), truth.safety(), truth.cost());
    }

    private void set(int vertex, double hours, double risk, double safety, double cost) {
        vertices[vertex * STRIDE] = hours;
        vertices[vertex * STRIDE + RISK] = risk;
        vertices[vertex * STRIDE + SAFETY] = safety;
        vertices[vertex * STRIDE + COST] = cost;
    }

    private void setApex(int apex) {
        int left = apex - 1;
        int right = apex + 1;
        double from = hours(left);
        double width = hours(right) - from;
        if (width < 2) {
            set(apex, from, risk(left), safety(left), cost(left));
            return;
        }
        double at = Math.max(Split.middle(from, hours(right), span), from + 1);
        double ahead = at - from;
        double behind = width - ahead;

        // The risk f falls by the share d an hour, and d is monotone, so its values at the knots enclose it.
        double high = missionRisk(left);
        double low = missionRisk(right);
        double atLeft = decay(from);
        double atRight = decay(hours(right));
        boolean meetsFloorOrCeiling = low <= Levels.LEAST_RISK || high >= Growth.MOST_MISSION_FAILURES;
        double slow = meetsFloorOrCeiling ? 0 : Math.min(atLeft, atRight);
        double fast = Math.max(atLeft, atRight);
        double poor = Math.exp(-high);
        double good = Math.exp(-low);
        double risk = part.countsFaults
                ? faultsAtApex(apex, ahead, behind)
                : -over(-high, -low, low * slow, high * fast, ahead, behind);

        // The safety rises by d·f·r/(1 − r) an hour, and that factor of d falls as f rises.
        double safety = over(
                safety(left),
                safety(right),
                slow * poor * Math.exp(safety(left) + Math.log(high)),
                fast * good * Math.exp(safety(right) + Math.log(low)),
                ahead,
                behind);

        // The cost rises by y·x·e^(y·r − z)·f·r·d an hour, and the hourly rate; f·r is highest at f = 1.
        CostCurve curve = spec.cost();
        double leastRise = Math.min(high * poor, low * good) * slow * costSlope(curve, poor);
        double hump = low < 1 && high > 1 ? 1 / Math.E : Math.max(high * poor, low * good);
        double mostRise = hump * fast * costSlope(curve, good);
        // Read from right to left, the negated cost rises.
        double cost = -over(
                -cost(right),
                -cost(left),
                leastRise + curve.hourlyRate(),
                mostRise + curve.hourlyRate(),
                behind,
                ahead);
        set(apex, at, risk, safety, cost);
    }

    private double missionRisk(int knot) {
        return part.countsFaults ? part.missionRisk(leaf, hours(knot)) : risk(knot);
    }

    /** Faults fall at the failure intensity, which has one peak and so is lowest at a knot. */
    private double faultsAtApex(int apex, double ahead, double behind) {
        Growth growth = spec.growth();
        double from = spec.hoursTested() + hours(apex - 1);
        double to = spec.hoursTested() + hours(apex + 1);
        double slow = risk(apex + 1) <= Levels.LEAST_RISK ? 0 : Math.min(growth.intensity(from), growth.intensity(to));
        double fast = growth.intensity(Math.clamp(growth.peakHours(), from, to));
        return -over(-risk(apex - 1), -risk(apex + 1), spec.weight() * slow, spec.weight() * fast, ahead, behind);
    }

    private static double costSlope(CostCurve curve, double reliability) {
        return curve.x() == 0 ? 0 : curve.y() * curve.x() * Math.exp(curve.y() * reliability - curve.z());
    }

    private double decay(double hours) {
        Growth growth = spec.growth();
        double total = spec.hoursTested() + hours;
        return total < growth.peakHours()
                ? 0
                : Math.max(0, -growth.b() * growth.model().logDensitySlope(growth.b() * total, growth.shape()));
    }

    /**
     * The apex of a tent over a rising curve whose slope lies in a range. The curve stays under the steepest line from
     * its start and under the flattest line to its end, so a tent that clears both at the apex clears the curve.
     */
    private static double over(
            double start, double end, double flattest, double steepest, double ahead, double behind) {
        // No single hour adds more than the whole rise. That also stands in for a slope that is infinite or undefined.
        double rise = Math.max(end - start, 0);
        double steep = steepest < rise ? steepest : rise;
        double flat = flattest > 0 && flattest <= steep ? flattest : 0;
        // The slopes are widened by far more than their rounding error.
        return Math.max(start + steep * ahead * (1 + 1e-9), end - flat * behind * (1 - 1e-9));
    }
}
