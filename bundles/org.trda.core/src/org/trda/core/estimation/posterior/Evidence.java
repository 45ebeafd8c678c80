package org.trda.core.estimation.posterior;

import java.util.List;
import org.trda.core.estimation.FailureLog;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModels;

/**
 * All that is known of one module by itself.
 *
 * @param guess the user's curve, or where there is none a {@link #roughCurve}
 * @param uncertainty about the standard deviation of ln a and of ln b; at 0 no log moves the guess
 * @param guessed whether the guess is the user's, and so independent of the log
 * @param additions in order of time
 * @param now the hours tested so far, observed or not
 */
public record Evidence(
        Growth guess, double uncertainty, boolean guessed, FailureLog log, List<Addition> additions, double now) {

    /** Faults that new code is expected to have brought, at an hour on the module's clock. */
    public record Addition(double hour, double faults) {}

    public Evidence {
        additions = List.copyOf(additions);
    }

    public static Evidence ofGuess(
            Growth guess, double uncertainty, FailureLog log, List<Addition> additions, double now) {
        boolean usable = guess.a() >= 0 && guess.b() > 0 && Double.isFinite(guess.a() + guess.b() + uncertainty);
        // A module with no faults needs no detection rate, but solvers divide by it.
        Growth curve = usable ? guess : Growth.goelOkumoto(0, guess.b() > 0 ? guess.b() : 1);
        // A failure refutes "no faults", and so does new code. Since ln 0 could never move, start from one fault.
        if (curve.a() == 0 && (log.failures() > 0 && uncertainty > 0 || !additions.isEmpty())) {
            curve = new Growth(curve.model(), log.failures() > 0 ? 1 : 1e-6, curve.b(), curve.shape());
        }
        return new Evidence(curve, usable && curve.a() > 0 ? Math.max(0, uncertainty) : 0, true, log, additions, now);
    }

    /** For a module of which only a log is known. The log covers some time. */
    public static Evidence ofLog(FailureLog log, List<Addition> additions, double now) {
        return new Evidence(roughCurve(log), 1, false, log, additions, now);
    }

    /** The curve by which a log has found half of the faults. It only sets the scale, and the log counts once. */
    public static Growth roughCurve(FailureLog log) {
        return Growth.goelOkumoto(Math.max(1, 2.0 * log.failures()), GrowthModels.GOEL_OKUMOTO.halfway(0) / log.end());
    }

    /** Whether its end is not in sight. A certain curve is believed whatever the log shows. */
    public boolean showsNoGrowth() {
        return !isCertain() && log.showsNoGrowth();
    }

    public boolean isCertain() {
        return uncertainty == 0;
    }

    /** Whether it has a log that can move a guess. */
    boolean teaches() {
        return !isCertain() && log.end() > 0;
    }

    /** What was known after this share of the log. */
    Evidence upTo(double share) {
        FailureLog start = log.upTo(share * log.end());
        List<Addition> earlier =
                additions.stream().filter(added -> added.hour() <= start.end()).toList();
        return guessed || start.end() == 0
                ? new Evidence(guess, uncertainty, guessed, start, earlier, start.end())
                : ofLog(start, earlier, start.end());
    }
}
