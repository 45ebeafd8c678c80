package org.trda.core.solver.optimal;

import java.util.Arrays;
import org.trda.core.solver.optimal.Subsystem.Kind;

/**
 * The ascent for nested and k-of-n groups, which have many guesses. Each moves toward what the last minimum gave its
 * block, by a stride that shrinks whenever it turns round.
 */
final class DampedAscent implements Ascent {
    private static final int STEPS = 6;

    private final Subsystem part;
    private final Weights weights;
    private final double[] strides;
    private final Draft last;
    private final Draft beforeTurn;
    private int steps;
    private boolean turned;

    /** How far the last minimum lay from the guesses, as a loss to the bound. */
    private double misfit;

    DampedAscent(Subsystem part, Weights weights) {
        this.part = part;
        this.weights = weights;
        strides = new double[part.size];
        last = new Draft(part);
        beforeTurn = new Draft(part);
    }

    @Override
    public boolean step(double[] guesses, Draft minimum, double bound, double wanted) {
        misfit = 0;
        double turning = 0;
        for (int v = 0; v < part.size; v++) {
            boolean votes = v != part.root && part.kind[part.parent[v]] == Kind.VOTE;
            if (!votes && (part.kind[v] != Kind.ANY || weights.onRisk[v] == 0)) {
                continue;
            }
            double off = weights.plausible(v, minimum.logOdds(v)) - guesses[v];
            double weight = votes ? weights.onSafety[v] : weights.onRisk[v] / (1 + Math.exp(guesses[v]));
            double loss = weight * Math.min(off * off / 2, Math.abs(off));
            misfit += loss;
            turning += off * strides[v] < 0 ? loss : 0;
            double stride = steps == 0 ? 0.5 : Math.abs(strides[v]) * (off * strides[v] < 0 ? 0.4 : 1.4);
            strides[v] = Math.copySign(Math.min(Math.max(stride, 0.01), Math.abs(off) * 0.7), off);
            guesses[v] += strides[v];
        }
        if (turning > misfit / 4) {
            beforeTurn.copy(last, part.root);
            turned = true;
        }
        last.copy(minimum, part.root);
        return ++steps < (turned ? STEPS : 2 * STEPS) && misfit > (wanted - bound) / 4;
    }

    @Override
    public Cut cut(Region region) {
        if (!turned) {
            return Cut.NONE;
        }
        double[] differences = new double[part.size];
        for (int leaf : part.leaves) {
            differences[leaf] = weights.onRisk[leaf] * Math.abs(last.risk[leaf] - beforeTurn.risk[leaf])
                    + weights.onSafety[leaf] * Math.abs(last.safety[leaf] - beforeTurn.safety[leaf]);
        }
        Cut cut = Cut.parting(region, beforeTurn.hours, last.hours, 0.5, differences, 0);
        return cut.exists() ? new Cut(cut.block(), cut.at(), false, Math.min(misfit, cut.promise()) / 4) : cut;
    }

    @Override
    public double[] compromise() {
        double[] hours = new double[turned ? part.size : 0];
        Arrays.setAll(hours, v -> Math.floor((last.hours[v] + beforeTurn.hours[v]) / 2));
        return hours;
    }
}
