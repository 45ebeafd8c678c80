package org.trda.core.solver.optimal.bound;

import java.util.Optional;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;

/**
 * The ascent for nested and k-of-n groups, which have many guesses. Each moves toward what the last minimum gave its
 * block, by a stride that shrinks whenever it turns round.
 */
public final class DampedAscent implements Ascent {
    /** Past this many, a split does more than a better guess. */
    private static final int STEPS = 6;

    private final Subsystem part;
    private final Weights weights;
    private final double[] strides;
    private double[] last = {};
    private double[] beforeTurn = {};
    private int steps;
    private boolean turned;

    /** How far the last minimum lay from the guesses, as a loss to the bound. */
    private double misfit;

    public DampedAscent(Subsystem part, Weights weights) {
        this.part = part;
        this.weights = weights;
        strides = new double[part.size];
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
            beforeTurn = last;
            turned = true;
        }
        last = minimum.hours.clone();
        return ++steps < (turned ? STEPS : 2 * STEPS) && misfit > (wanted - bound) / 4;
    }

    @Override
    public Optional<Jump> jump() {
        return turned ? Optional.of(new Jump(beforeTurn, last, 0.5, misfit / 4)) : Optional.empty();
    }
}
