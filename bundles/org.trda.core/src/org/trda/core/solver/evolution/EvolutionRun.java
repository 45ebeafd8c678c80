package org.trda.core.solver.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.trda.core.analysis.PhaseCutter;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.TradeOff;

/**
 * DE-TRDAA as published: one evolution for each phase, unused hours carried forward.
 *
 * @param front from the Pareto set of the last phase that was evolved, on top of the phases before it
 */
public record EvolutionRun(Plan plan, List<TradeOff> front) {
    public static EvolutionRun of(Problem problem, SolverSettings settings, Progress progress) throws NoPlanException {
        long[] least = Feasibility.smallestPlan(problem);
        Plan duties = PhaseCutter.cut(problem, least);
        long[] reserves = reserves(problem, duties);
        SplittableRandom random = new SplittableRandom(settings.evolution().seed());
        int phases = problem.phaseHours().size();
        long[][] hours = new long[phases][];
        long[] done = new long[least.length];
        long[] due = new long[least.length];
        long spent = 0;
        long granted = 0;
        List<TradeOff> front = List.of();
        for (int phase = 0; phase < phases; phase++) {
            granted += problem.phaseHours().get(phase);
            add(due, duties.phase(phase));
            long[] floor = new long[least.length];
            Arrays.setAll(floor, i -> Math.max(0, due[i] - done[i]));
            PhaseSpace space = new PhaseSpace(problem, done.clone(), floor, least, granted - spent - reserves[phase]);
            Individual chosen = space.evaluate(floor);
            if (!(problem.goal().seeksTarget() && problem.goal().isMetBy(chosen.outcome()))) {
                PhaseEvolution evolution = new PhaseEvolution(space, settings.evolution(), random);
                chosen = evolution.run(phase == 0, progress.part((double) phase / phases, (phase + 1.0) / phases));
                front = tradeOffs(space, evolution.archive(), settings.frontSize());
            }
            hours[phase] = chosen.hours();
            add(done, chosen.hours());
            spent += chosen.outcome().hours();
        }
        return new EvolutionRun(new Plan(hours), front);
    }

    /** What each phase must leave, so that later ones can still give the modules their least hours. */
    private static long[] reserves(Problem problem, Plan duties) {
        long[] reserves = new long[duties.phaseCount()];
        for (int phase = reserves.length - 1; phase > 0; phase--) {
            long needed = problem.timeRule().hours(problem.structure(), duties.phase(phase));
            reserves[phase - 1] =
                    Math.max(0, reserves[phase] + needed - problem.phaseHours().get(phase));
        }
        return reserves;
    }

    private static List<TradeOff> tradeOffs(PhaseSpace space, ParetoArchive archive, int size) {
        List<TradeOff> front = new ArrayList<>();
        for (Individual member : archive.spread(size, space.problem().goal().costCap())) {
            long[] totals = space.totals(member.hours());
            Outcome outcome = space.problem().evaluate(totals);
            front.add(new TradeOff(totals, outcome));
        }
        return front;
    }

    private static void add(long[] sums, long[] hours) {
        Arrays.setAll(sums, i -> sums[i] + hours[i]);
    }
}
