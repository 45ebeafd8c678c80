package org.trda.bench.solver;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.problem.Goal;
import org.trda.core.solver.NoPlanException;

/** How the time grows from 1,000 modules to 10,000, in ten phases under a cost cap and in a 512 MB heap. */
public final class ScaleBenchmark implements Benchmark {
    /** The sizes take turns, so that a slow spell of the machine falls on both. */
    private static final int TURNS = 5;

    @Override
    public void run(Findings findings) throws NoPlanException, RunnerException {
        List<Shots> smallTurns = new ArrayList<>();
        List<Shots> largeTurns = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            smallTurns.add(Shots.of(Calls.class, "capped", 1_000, 1, 40));
            largeTurns.add(Shots.of(Calls.class, "capped", 10_000, 1, 6));
        }
        Shots small = report(findings, 1_000, smallTurns);
        Shots large = report(findings, 10_000, largeTurns);
        double warm = large.warm() / small.warm();
        double cold = large.cold() / small.cold();
        findings.target(warm <= 13 && cold <= 13, "%.1f times as long warm, %.1f cold (at most 13)", warm, cold);
    }

    private static Shots report(Findings findings, int modules, List<Shots> turns) throws NoPlanException {
        Shots time = new Shots(
                Shots.median(turns.stream().map(Shots::cold).toList()),
                Shots.median(turns.stream().map(Shots::warm).toList()));
        double gap = GapBenchmark.gap(Goal.MOST_RELIABLE, Calls.on(modules).capped());
        findings.target(
                gap <= 0.001,
                "%,d modules: %.2f s warm, %.2f s cold, proven gap %.3f%% (at most 1%%)",
                modules,
                time.warm(),
                time.cold(),
                100 * gap);
        return time;
    }
}
