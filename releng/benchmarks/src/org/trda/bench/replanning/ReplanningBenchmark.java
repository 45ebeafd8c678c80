package org.trda.bench.replanning;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.model.TimeRuleKind;

/** How much of the reliability that wrong estimates lose is won back by replanning, and whether the intervals are honest. */
public final class ReplanningBenchmark implements Benchmark {
    private static final List<Integer> SERIES = Collections.nCopies(10, 1);
    private static final List<Integer> SERIES_PARALLEL = List.of(1, 4, 2, 1, 2);

    /** The target for every scenario. One that is short of it has a limit against getting worse. */
    private static final double RECOVERED = 0.85;

    private static final List<Scenario> SCENARIOS = List.of(
            new Scenario("series", SERIES, TimeRuleKind.MAX, 14_000, 0.7, 1_500, RECOVERED),
            new Scenario("series, good guesses", SERIES, TimeRuleKind.MAX, 14_000, 0.35, 500, 0.83),
            new Scenario("series-parallel, max", SERIES_PARALLEL, TimeRuleKind.MAX, 6_000, 0.7, 500, RECOVERED),
            new Scenario("series-parallel, sum", SERIES_PARALLEL, TimeRuleKind.SUM, 7_000, 0.7, 500, 0.68));

    @Override
    public void run(Findings findings) {
        findings.figure(
                "%-21s %5s %6s %5s %6s %9s %6s %11s  %s",
                "system",
                "sigma",
                "hours",
                "runs",
                "once",
                "replanned",
                "truth",
                "recovered",
                "90% interval covers, by phase");
        SCENARIOS.forEach(scenario -> judge(scenario, report(scenario, findings), findings));
    }

    private static void judge(Scenario scenario, Tally tally, Findings findings) {
        findings.target(
                tally.recovered() >= RECOVERED,
                "%s: replanning recovers %.1f%% of the loss (at least %.0f%%)",
                scenario.name(),
                100 * tally.recovered(),
                100 * RECOVERED);
        if (scenario.limit() < RECOVERED) {
            findings.target(
                    tally.recovered() >= scenario.limit(),
                    "%s: it has not got worse (at least %.0f%%)",
                    scenario.name(),
                    100 * scenario.limit());
        }
        DoubleSummaryStatistics coverage = tally.coverage().summaryStatistics();
        findings.target(
                coverage.getMin() >= 0.85 && coverage.getMax() <= 0.95,
                "%s: the 90%% intervals cover the truth %.1f to %.1f%% of the time (85 to 95%%)",
                scenario.name(),
                100 * coverage.getMin(),
                100 * coverage.getMax());
    }

    private static Tally report(Scenario scenario, Findings findings) {
        Tally tally = new Tally(LongStream.rangeClosed(1, scenario.runs())
                .parallel()
                .mapToObj(seed -> Trial.run(scenario, seed))
                .toList());
        findings.figure(
                "%-21s %5.2f %6d %5d %6.3f %9.3f %6.3f %4.1f+-%3.1f%%  %s",
                scenario.name(),
                scenario.spread(),
                scenario.budget(),
                scenario.runs(),
                tally.mean(Trial::plannedOnce),
                tally.mean(Trial::replanned),
                tally.mean(Trial::truthKnown),
                100 * tally.recovered(),
                100 * tally.recoveredError(),
                tally.coverage()
                        .mapToObj(share -> Math.round(100 * share) + "%")
                        .collect(Collectors.joining(" ")));
        return tally;
    }

    private record Tally(List<Trial> trials) {
        double mean(ToDoubleFunction<Trial> figure) {
            return trials.stream().mapToDouble(figure).average().orElseThrow();
        }

        double recovered() {
            return mean(Trial::gain) / mean(Trial::loss);
        }

        /** The standard error of a ratio of means, by the delta method. */
        double recoveredError() {
            double ratio = recovered();
            return Math.sqrt(mean(trial -> Math.pow(trial.gain() - ratio * trial.loss(), 2)) / trials.size())
                    / mean(Trial::loss);
        }

        DoubleStream coverage() {
            return IntStream.range(0, SimulatedProject.PHASES)
                    .mapToDouble(phase -> mean(trial -> trial.covered().get(phase) ? 1 : 0));
        }
    }
}
