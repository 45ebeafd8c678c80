package org.trda.bench.replanning;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.text.InputException;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.planning.AllocationResult;
import org.trda.model.planning.Allocator;

/** How often the shortest plan that is to reach a target with 90% confidence really does. */
public final class ConfidenceBenchmark implements Benchmark {
    private static final double TARGET = 0.8;
    private static final double CONFIDENCE = 0.9;
    private static final double LEAST_REACHED = 0.87;
    private static final long BUDGET = 60_000;
    private static final int RUNS = 100;

    private static final List<Scenario> SCENARIOS = List.of(
            Scenario.series("as assumed", World.AS_ASSUMED),
            Scenario.series("all off together", World.ALL_OFF_TOGETHER),
            Scenario.series("slow tail", World.SLOW_TAIL),
            Scenario.series("bursts", World.BURSTS));

    /**
     * One campaign.
     *
     * @param promised whether the last plan said that it reaches the target with the confidence
     */
    private record Campaign(boolean firstPromised, boolean firstReaches, boolean promised, boolean reaches) {}

    @Override
    public void run(Findings findings) {
        for (Scenario scenario : SCENARIOS) {
            List<Campaign> all = LongStream.rangeClosed(1, RUNS)
                    .parallel()
                    .mapToObj(seed -> play(new SimulatedProject(scenario.resized(10, BUDGET), seed)))
                    .toList();
            long promised = count(all, Campaign::promised);
            long kept = count(all, one -> one.promised() && one.reaches());
            findings.figure(
                    "%s: of %d first plans, %d promise the target, and %d reach it if never changed",
                    scenario.name(), RUNS, count(all, Campaign::firstPromised), count(all, Campaign::firstReaches));
            findings.target(
                    kept >= LEAST_REACHED * promised,
                    "%s: with replanning, %d of the %d campaigns that promise it reach it (at least %.0f%%); %d of all",
                    scenario.name(),
                    kept,
                    promised,
                    100 * LEAST_REACHED,
                    count(all, Campaign::reaches));
        }
    }

    private static long count(List<Campaign> all, Predicate<Campaign> test) {
        return all.stream().filter(test).count();
    }

    /** Plans anew after each phase, until a plan asks for no more hours or the phases are over. */
    private static Campaign play(SimulatedProject project) {
        try {
            SystemModel model = project.withGuesses();
            model.setObjective(ObjectiveKind.HOURS);
            model.setTargetReliability(TARGET);
            model.setConfidence(CONFIDENCE);
            Solution first = plan(model);
            boolean firstReaches = project.trueLogReliability(model) >= Math.log(TARGET);
            Solution last = first;
            for (int phase = 1;
                    phase < SimulatedProject.PHASES && last.outcome().hours() > 0;
                    phase++) {
                project.carryOut(model, phase);
                last = plan(model);
            }
            return new Campaign(
                    first.shortfall().isEmpty(),
                    firstReaches,
                    last.shortfall().isEmpty(),
                    project.trueLogReliability(model) >= Math.log(TARGET));
        } catch (InputException | NoPlanException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static Solution plan(SystemModel model) throws NoPlanException {
        AllocationResult result = Allocator.allocate(model, 0, Progress.NONE);
        result.applyTo(model);
        return result.solution();
    }
}
