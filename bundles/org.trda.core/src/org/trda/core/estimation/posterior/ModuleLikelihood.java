package org.trda.core.estimation.posterior;

import java.util.List;
import org.trda.core.estimation.posterior.Bins.Bin;
import org.trda.core.estimation.posterior.Evidence.Addition;

/** How well each detection rate explains one module's log, under one set of conditions. */
final class ModuleLikelihood {
    private static final double[] NO_ADDITIONS = {};

    /**
     * One value of b, with its weight before normalising, and the normal law of today's ln a that goes with it.
     *
     * @param added the faults of each addition, as a multiple of a
     */
    record Cell(double logB, double logWeight, double meanLogA, double spreadLogA, double[] added) {}

    private final Evidence evidence;
    private final List<Bin> bins;
    private final Conditions conditions;
    private final CurveForm form;
    private final double centreLogA;
    private final double centreLogB;

    /** The start and the end of each bin, to the power of the warp. */
    private final double[] warpedEnds;

    ModuleLikelihood(Evidence evidence, List<Bin> bins, Conditions shared) {
        this.evidence = evidence;
        this.bins = bins;
        conditions = shared.scaled(evidence.uncertainty());
        form = CurveForm.of(evidence.guess(), conditions);
        centreLogA = Math.log(evidence.guess().a()) + conditions.faultsBias();
        centreLogB = Math.log(evidence.guess().b()) + conditions.rateBias();
        warpedEnds = new double[2 * bins.size()];
        for (int j = 0; j < bins.size(); j++) {
            warpedEnds[2 * j] = continues(j)
                    ? warpedEnds[2 * j - 1]
                    : form.warped(bins.get(j).from());
            warpedEnds[2 * j + 1] = form.warped(bins.get(j).to());
        }
    }

    Conditions conditions() {
        return conditions;
    }

    CurveForm form() {
        return form;
    }

    double centreLogB() {
        return centreLogB;
    }

    Cell at(double logB) {
        LevelFilter filter = new LevelFilter(centreLogA, conditions.faultsSpread() * conditions.faultsSpread());
        List<Addition> additions = evidence.additions();
        double[] added = additions.isEmpty() ? NO_ADDITIONS : new double[additions.size()];
        double warpedRate = Math.exp(form.warp() * logB);
        double driftPerHour = bins.isEmpty() ? 0 : conditions.drift() / evidence.now();
        double hour = bins.isEmpty() ? 0 : bins.getFirst().middle();
        double end = 0;
        int known = 0;
        for (int j = 0; j < bins.size(); j++) {
            Bin bin = bins.get(j);
            filter.drift(driftPerHour * (bin.middle() - hour));
            hour = bin.middle();
            double start = continues(j) ? end : form.bent(warpedRate * warpedEnds[2 * j]);
            end = form.bent(warpedRate * warpedEnds[2 * j + 1]);
            known = add(filter, logB, added, known, bin.to());
            double exposure = form.between(start, end);
            for (int k = 0; k < known; k++) {
                double b = Math.exp(logB);
                double since = additions.get(k).hour();
                exposure += added[k] * form.found(b * (bin.from() - since), b * (bin.to() - since));
            }
            filter.observe(bin.failures(), exposure, conditions.bursts());
        }
        filter.drift(driftPerHour * (evidence.now() - hour));
        add(filter, logB, added, known, Double.POSITIVE_INFINITY);
        double off = evidence.isCertain() ? 0 : (logB - centreLogB) / conditions.rateSpread();
        double logWeight = filter.logLikelihood() - off * off / 2;
        return new Cell(
                logB,
                Double.isNaN(logWeight) ? Double.NEGATIVE_INFINITY : logWeight,
                filter.mean(),
                Math.sqrt(filter.variance()),
                added);
    }

    /**
     * Takes in the additions before an hour, and returns how many are then known. Each is a guess too, which makes the
     * level as much less certain as its share of the faults left.
     */
    private int add(LevelFilter filter, double logB, double[] added, int known, double before) {
        int next = known;
        for (; next < added.length && evidence.additions().get(next).hour() < before; next++) {
            Addition addition = evidence.additions().get(next);
            added[next] = addition.faults() / filter.level();
            double left = form.left(Math.exp(logB) * addition.hour());
            for (int k = 0; k <= next; k++) {
                left += added[k]
                        * form.left(Math.exp(logB)
                                * (addition.hour() - evidence.additions().get(k).hour()));
            }
            double doubt = Math.min(1, evidence.uncertainty()) * added[next] / left;
            filter.widen(Math.max(0, doubt * doubt - filter.variance()));
        }
        return next;
    }

    private boolean continues(int bin) {
        return bin > 0 && bins.get(bin - 1).to() == bins.get(bin).from();
    }
}
