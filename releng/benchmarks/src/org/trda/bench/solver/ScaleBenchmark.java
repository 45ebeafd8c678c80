package org.trda.bench.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.problem.Goal;
import org.trda.core.solver.NoPlanException;

/**
 * How the time grows from 1,000 modules to 50,000, in ten phases under a cost cap and in a 512 MB heap. Every size
 * searches until the same gap.
 */
public final class ScaleBenchmark implements Benchmark {
    /** The sizes take turns, so that a slow spell of the machine falls on all. */
    private static final int TURNS = 3;

    /** @param mostRatio the most times as long as the size before */
    private record Size(int modules, int calls, int mostRatio) {}

    private static final List<Size> SIZES =
            List.of(new Size(1_000, 20, 0), new Size(10_000, 4, 12), new Size(50_000, 2, 6));

    @Override
    public void run(Findings findings) throws NoPlanException, RunnerException {
        Map<Size, List<Shots>> turns = new HashMap<>();
        for (int turn = 0; turn < TURNS; turn++) {
            for (Size size : SIZES) {
                turns.computeIfAbsent(size, key -> new ArrayList<>())
                        .add(Shots.of(Calls.class, "capped", size.modules, 1, size.calls));
            }
        }
        List<Shots> times = SIZES.stream()
                .map(size -> medians(turns.getOrDefault(size, List.of())))
                .toList();
        for (int i = 0; i < SIZES.size(); i++) {
            Size size = SIZES.get(i);
            Shots time = times.get(i);
            double gap =
                    GapBenchmark.gap(Goal.MOST_RELIABLE, Calls.on(size.modules).capped());
            findings.target(
                    gap <= 0.001,
                    "%,d modules: %.2f s warm, %.2f s cold, proven gap %.3f%% (at most 0.1%%)",
                    size.modules,
                    time.warm(),
                    time.cold(),
                    100 * gap);
            if (i > 0) {
                double warm = time.warm() / times.get(i - 1).warm();
                double cold = time.cold() / times.get(i - 1).cold();
                findings.target(
                        Math.max(warm, cold) <= size.mostRatio,
                        "%,d modules take %.1f times as long as %,d warm, and %.1f cold (at most %d)",
                        size.modules,
                        warm,
                        SIZES.get(i - 1).modules,
                        cold,
                        size.mostRatio);
            }
        }
    }

    private static Shots medians(List<Shots> turns) {
        return new Shots(
                Shots.median(turns.stream().map(Shots::cold).toList()),
                Shots.median(turns.stream().map(Shots::warm).toList()));
    }
}
