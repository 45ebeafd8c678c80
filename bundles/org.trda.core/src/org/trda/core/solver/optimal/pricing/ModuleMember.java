package org.trda.core.solver.optimal.pricing;

import org.trda.core.solver.optimal.bound.Envelope;
import org.trda.core.solver.optimal.bound.Offer;
import org.trda.core.solver.optimal.bound.Point;
import org.trda.core.solver.optimal.bound.Weights;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/** A module, whose offer is a stretch of its {@link Envelope}. */
final class ModuleMember implements Member {
    /** By then a Goel-Okumoto module has lost all but 10⁻¹⁸ of its risk. */
    private static final double GRADED_SPANS = 60;

    private final Envelope envelope;
    private final int leaf;
    private double least;
    private double most;
    private double realised;
    private double flattery;

    /** @param graded whether to start with knots all along, since one coarse tent would hide where its best response ends */
    ModuleMember(Subsystem part, int leaf, boolean graded) {
        this.leaf = leaf;
        envelope = new Envelope(part, leaf);
        for (double spans = 2; graded && spans < GRADED_SPANS; spans += Math.max(1, spans / 6)) {
            envelope.knot(Math.min(part.least[leaf] + Math.floor(spans * part.span[leaf]), part.most[leaf]));
        }
    }

    @Override
    public double enter(Region region, Work work) {
        least = region.least[leaf];
        most = Math.min(region.most[leaf], region.most[region.part.root]);
        return least <= most ? least : Double.POSITIVE_INFINITY;
    }

    @Override
    public Offer offer(double fromHours, Work work) {
        envelope.knot(Math.clamp(fromHours, least, most));
        work.add(Work.MODULE);
        return envelope.between(least, most);
    }

    boolean straddles(double threshold) {
        return least <= threshold && threshold < most;
    }

    /** The parts of its offer up to a threshold that it straddles, and past it. */
    Offer[] sides(double threshold) {
        envelope.knot(threshold);
        Offer past = envelope.between(threshold + 1, most);
        return new Offer[] {envelope.between(least, threshold), past};
    }

    @Override
    public Point realise(Point point, Weights weights, double[] hours, Work work) {
        realised = Math.floor(point.hours());
        hours[leaf] = realised;
        Point real = envelope.truthAt(realised);
        flattery = weights.value(real) - weights.value(point);
        work.add(Work.MODULE);
        return real;
    }

    @Override
    public void compromise(Point from, Point to, double share, Weights weights, double[] hours, Work work) {
        double safety = from.toward(to, share).safety();
        hours[leaf] = envelope.hoursAt(safety, Math.min(from.hours(), to.hours()), Math.max(from.hours(), to.hours()));
    }

    @Override
    public double flattery() {
        return flattery;
    }

    @Override
    public boolean refine(double tolerance, long allowance, Work work) {
        work.add(12 * Work.MODULE);
        return envelope.refine(realised);
    }

    @Override
    public Split parting(Point from, Point to, Weights weights) {
        double low = Math.floor(Math.min(from.hours(), to.hours()));
        double high = Math.floor(Math.max(from.hours(), to.hours()));
        return low < high ? envelope.barrier(low, high, weights) : Split.NONE;
    }
}
