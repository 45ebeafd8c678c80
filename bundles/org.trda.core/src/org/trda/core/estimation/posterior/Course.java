package org.trda.core.estimation.posterior;

import java.util.List;
import org.trda.core.estimation.posterior.Evidence.Addition;

/** One way in which a module's testing may go from now on. Hours are on the module's own clock. */
public final class Course {
    /**
     * How a course strays from its curve, as a random walk of its level and in bursts.
     *
     * @param burstHours how long a burst lasts
     * @param walk a standard normal number that sets where the walk ends, as {@code luck} sets the rest
     */
    record Straying(double drift, double bursts, double burstHours, double walk, double luck) {
        static final Straying NONE = new Straying(0, 0, 0, 0, 0);
    }

    private final Evidence evidence;
    private final CurveForm form;
    private final double a;
    private final double b;
    private final double[] added;
    private final Straying straying;

    /** @param added the faults of each of the evidence's additions, as a multiple of a */
    Course(Evidence evidence, CurveForm form, double a, double b, double[] added, Straying straying) {
        this.evidence = evidence;
        this.form = form;
        this.a = a;
        this.b = b;
        this.added = added;
        this.straying = straying;
    }

    /** The highest failure rate from this hour on. */
    public double intensity(double hour) {
        List<Addition> additions = evidence.additions();
        double slope = form.highestSlope(b * hour);
        for (int k = 0; k < added.length; k++) {
            double age = hour - additions.get(k).hour();
            slope += age < 0 ? 0 : added[k] * form.highestSlope(b * age);
        }
        return a == 0 ? 0 : a * walked(hour) * b * slope;
    }

    public double faultsLeft(double hour) {
        double left = form.left(b * hour);
        for (int k = 0; k < added.length; k++) {
            left += added[k] * form.left(b * (hour - evidence.additions().get(k).hour()));
        }
        return a * walked(hour) * left;
    }

    /** The mean of the failures in the next hours. */
    public double failuresAhead(double hours) {
        if (!(hours > 0)) {
            return 0;
        }
        double walk = walkVariance(evidence.now() + hours);
        // A walk's average is half its end, and an independent part with a twelfth of its variance.
        double rest = walk / 12 + straying.bursts() * Math.min(1, straying.burstHours() / hours);
        double logFactor = Math.sqrt(walk) * straying.walk() / 2 + Math.sqrt(rest) * straying.luck();
        return Math.exp(logFactor - walk / 8 - rest / 2) * onCurve(evidence.now(), evidence.now() + hours);
    }

    /** The failures that the curve itself expects between two hours. */
    public double onCurve(double from, double to) {
        double found = form.found(b * from, b * to);
        for (int k = 0; k < added.length; k++) {
            double since = evidence.additions().get(k).hour();
            found += added[k] * form.found(b * (from - since), b * (to - since));
        }
        return a * found;
    }

    double halfwayHours() {
        return form.halfway() / b;
    }

    private double walked(double hour) {
        double variance = walkVariance(hour);
        return variance == 0 ? 1 : Math.exp(Math.sqrt(variance) * straying.walk() - variance / 2);
    }

    /** It grows as fast as in the log at first, and then ever more slowly. */
    private double walkVariance(double hour) {
        return straying.drift() > 0 && hour > evidence.now() ? straying.drift() * Math.log(hour / evidence.now()) : 0;
    }
}
