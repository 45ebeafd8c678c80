package org.trda.bench.replanning;

import java.util.List;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.model.TimeRuleKind;

/** How much of the reliability that wrong estimates lose is won back by replanning, and whether the intervals are honest. */
public final class ReplanningBenchmark implements Benchmark {
    private static final double LEAST_COVERAGE = 0.8;
    private static final double WIDEST = 5;
    private static final double AIM = 0.95;

    /**
     * @param target the share of the loss to recover
     * @param limit what must be recovered even where that is short of the target
     * @param narrow whether the last interval is held to {@link #WIDEST}
     */
    private record Case(Scenario scenario, int runs, double target, double limit, boolean narrow) {}

    private static final List<Case> CASES = List.of(
            new Case(Scenario.series("as assumed", World.AS_ASSUMED), 500, 0.85, 0.85, true),
            new Case(Scenario.series("all off together", World.ALL_OFF_TOGETHER), 300, 0.75, 0.75, true),
            new Case(Scenario.series("slow tail", World.SLOW_TAIL), 300, 0.75, 0.7, true),
            new Case(Scenario.series("bursts", World.BURSTS), 300, 0.75, 0.69, true),
            new Case(Scenario.series("good guesses", World.GOOD_GUESSES).withUncertainty(0.35), 200, 0.85, 0.83, false),
            new Case(Scenario.groups("groups, max", TimeRuleKind.MAX, 6_000), 200, 0.85, 0.85, false),
            new Case(Scenario.groups("groups, sum", TimeRuleKind.SUM, 7_000), 300, 0.8, 0.68, false));

    @Override
    public void run(Findings findings) {
        findings.figure(
                "%-17s %5s %6s %9s %6s %11s %13s %6s %9s",
                "world", "runs", "once", "replanned", "truth", "recovered", "covers", "width", "overstates");
        List<Tally> tallies = CASES.stream().map(one -> report(one, findings)).toList();
        for (int i = 0; i < tallies.size(); i++) {
            judge(CASES.get(i), tallies.get(i), findings);
        }
        findings.figure(
                "The aim of recovering %.0f%% is reached in %d of %d.",
                100 * AIM,
                tallies.stream().filter(tally -> tally.recovered() >= AIM).count(),
                tallies.size());
    }

    private static Tally report(Case one, Findings findings) {
        Tally tally = Tally.of(one.scenario(), one.runs());
        findings.figure(
                "%-17s %5d %6.3f %9.3f %6.3f %5.1f+-%3.1f%% %5.0f%%, %4.0f%% %6.1f %+9.2f",
                one.scenario().name(),
                one.runs(),
                tally.mean(Trial::plannedOnce),
                tally.mean(Trial::replanned),
                tally.mean(Trial::truthKnown),
                100 * tally.recovered(),
                100 * tally.recoveredError(),
                100 * tally.share(Trial::firstCovers),
                100 * tally.share(Trial::lastCovers),
                tally.medianWidth(),
                tally.mean(Trial::overstatement));
        return tally;
    }

    private static void judge(Case one, Tally tally, Findings findings) {
        String name = one.scenario().name();
        findings.target(
                tally.recovered() >= one.target(),
                "%s: replanning recovers %.1f%% of the loss (at least %.0f%%)",
                name,
                100 * tally.recovered(),
                100 * one.target());
        if (one.limit() < one.target()) {
            findings.target(
                    tally.recovered() >= one.limit(),
                    "%s: it has not got worse (at least %.0f%%)",
                    name,
                    100 * one.limit());
        }
        findings.target(
                Math.min(tally.share(Trial::firstCovers), tally.share(Trial::lastCovers)) >= LEAST_COVERAGE,
                "%s: the 90%% interval covers %.0f%% at the first plan and %.0f%% at the last (at least %.0f%%)",
                name,
                100 * tally.share(Trial::firstCovers),
                100 * tally.share(Trial::lastCovers),
                100 * LEAST_COVERAGE);
        if (one.narrow()) {
            findings.target(
                    tally.medianWidth() <= WIDEST,
                    "%s: the last interval's ends are %.1f times apart in -ln R (at most %.0f)",
                    name,
                    tally.medianWidth(),
                    WIDEST);
        }
    }
}
