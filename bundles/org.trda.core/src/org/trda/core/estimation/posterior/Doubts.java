package org.trda.core.estimation.posterior;

/**
 * The prior of the {@link Conditions} that modules share. Each is log-normal, and is a function of one standard normal
 * variable. Spreads of a and b are multiples of a module's uncertainty.
 */
public record Doubts(
        double faultsSpread,
        double rateSpread,
        double rateShift,
        LogNormal ownSpread,
        LogNormal warp,
        LogNormal tail,
        LogNormal bursts,
        LogNormal drift) {
    static final int DIMENSIONS = 7;
    public static double p(String k, double d) { return Double.parseDouble(System.getProperty(k, "" + d)); }

    static Doubts OF_GUESSES = g();
 static Doubts OF_LOGS = l();
 public static void reload() { OF_GUESSES = g(); OF_LOGS = l(); }
 static Doubts g() { return new Doubts(
            1,
            1,
            0,
            new LogNormal(p("own", 0.75), p("ownS", 0.45)),
            new LogNormal(1, p("warpS", 0.2)),
            new LogNormal(p("tail", 0.002), p("tailS", 2)),
            new LogNormal(p("burst", 0.02), p("burstS", 1.8)),
            new LogNormal(p("drift", 0.003), p("driftS", 2.2)));

    }
 static Doubts l() { return new Doubts(
            p("La", 1.5),
            p("Lb", 0.5),
            p("Lshift", 0.4),
            new LogNormal(0.75, 0.45),
            new LogNormal(p("Lwarp", 1.2), p("LwarpS", 0.4)),
            new LogNormal(p("Ltail", 0.7), p("LtailS", 1)),
            new LogNormal(p("Lburst", 0.1), p("LburstS", 1)),
            new LogNormal(p("Ldrift", 0.06), p("LdriftS", 1.5)));

}
    /** About half of the variance of a guess's error is common to all guesses. */
    private static final double SHARED = 0.7;

    /** Further out, the conditions stop growing, which keeps all arithmetic finite. */
    private static final double MOST_SPREADS = 4;

    /** @param spread the standard deviation of the logarithm */
    record LogNormal(double median, double spread) {
        double at(double z) {
            return median * Math.exp(spread * Math.clamp(z, -MOST_SPREADS, MOST_SPREADS));
        }
    }

    Conditions at(double[] z) {
        double own = ownSpread.at(z[2]);
        return new Conditions(
                SHARED * faultsSpread * z[0],
                rateShift + SHARED * rateSpread * z[1],
                own * faultsSpread,
                own * rateSpread,
                warp.at(z[3]),
                tail.at(z[4]),
                Math.min(4, bursts.at(z[5])),
                Math.min(4, drift.at(z[6])));
    }
}
