package org.trda.bench.solver;

import org.openjdk.jmh.runner.RunnerException;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.solver.NoPlanException;

/** How the time grows from 1,000 modules to 10,000, in ten phases under a cost cap and in a 512 MB heap. */
public final class ScaleBenchmark implements Benchmark {
    @Override
    public void run(Findings findings) throws NoPlanException, RunnerException {
        Shots small = measure(findings, 1_000, 40);
        Shots large = measure(findings, 10_000, 8);
        double warm = large.warm() / small.warm();
        double cold = large.cold() / small.cold();
        findings.target(warm <= 13 && cold <= 13, "%.1f times as long warm, %.1f cold (at most 13)", warm, cold);
    }

    private static Shots measure(Findings findings, int modules, int calls) throws NoPlanException, RunnerException {
        Shots time = Shots.of(Calls.class, "capped", modules, 1, calls);
        double gap = GapBenchmark.gap(Calls.on(modules).capped());
        findings.figure(
                "%,d modules: %.2f s warm, %.2f s cold, proven gap %.3f%%",
                modules, time.warm(), time.cold(), 100 * gap);
        return time;
    }
}
