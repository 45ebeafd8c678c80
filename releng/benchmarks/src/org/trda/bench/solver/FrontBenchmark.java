package org.trda.bench.solver;

import java.util.Comparator;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.TradeOff;

/** The optimal solver's front against NSGA-II's: hypervolume, and speed both warm and from a cold start. */
public final class FrontBenchmark implements Benchmark {
    @Override
    public void run(Findings findings) throws NoPlanException, RunnerException {
        for (int modules : new int[] {10, 30, 100}) {
            List<TradeOff> plans = Calls.on(modules).front();
            List<Outcome> ours = plans.stream().map(TradeOff::outcome).toList();
            List<Outcome> theirs = Calls.on(modules).peerFront();
            double dearest = Math.max(dearest(ours), dearest(theirs));
            double volume = hypervolume(ours, dearest);
            double peerVolume = hypervolume(theirs, dearest);
            // A short call needs more repeats before the compiler has had the same seconds to work.
            Shots time = Shots.of(Calls.class, "front", modules, 3, 40);
            Shots peerTime = Shots.of(Calls.class, "peerFront", modules, 1, 4);
            findings.figure(
                    "%d modules, %d plans; NSGA-II after %,d evaluations", modules, ours.size(), Peer.EVALUATIONS);
            List<Double> gaps = plans.stream()
                    .map(plan -> plan.gap().orElseThrow())
                    .sorted()
                    .toList();
            findings.figure(
                    "the plans' proven gaps: median %.1f%%, nine in ten within %.1f%%",
                    100 * Shots.median(gaps), 100 * gaps.get(gaps.size() * 9 / 10));
            findings.target(
                    volume >= peerVolume,
                    "%d modules: hypervolume %.4f against %.4f (at least as much)",
                    modules,
                    volume,
                    peerVolume);
            speed(findings, modules + " modules, warm", time.warm(), peerTime.warm(), 100);
            speed(findings, modules + " modules, cold", time.cold(), peerTime.cold(), 15);
        }
    }

    private static void speed(Findings findings, String state, double ours, double theirs, int wanted) {
        findings.target(
                theirs >= wanted * ours,
                "%s %.3f s against %.2f s, %.1f times as fast (at least %d)",
                state,
                ours,
                theirs,
                theirs / ours,
                wanted);
    }

    private static double dearest(List<Outcome> front) {
        return front.stream().mapToDouble(Outcome::cost).max().orElseThrow();
    }

    /** The share that a front dominates of the box from reliability 0 to 1, and from no cost to 10% over the dearest. */
    private static double hypervolume(List<Outcome> front, double dearest) {
        double volume = 0;
        double reached = 0;
        for (Outcome plan :
                front.stream().sorted(Comparator.comparingDouble(Outcome::cost)).toList()) {
            volume += Math.max(0, plan.reliability() - reached) * (1 - plan.cost() / (1.1 * dearest));
            reached = Math.max(reached, plan.reliability());
        }
        return volume;
    }
}
