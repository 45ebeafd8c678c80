package org.trda.core.solver;

import org.trda.core.problem.Outcome;

/** A plan on the reliability-cost front, as each module's planned hours over all phases. */
public final class TradeOff {
    private final long[] totals;
    private final Outcome outcome;

    public TradeOff(long[] totals, Outcome outcome) {
        this.totals = totals.clone();
        this.outcome = outcome;
    }

    public long[] totals() {
        return totals.clone();
    }

    public Outcome outcome() {
        return outcome;
    }
}
