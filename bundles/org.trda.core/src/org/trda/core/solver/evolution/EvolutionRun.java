package org.trda.core.solver.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Scheduler;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.TradeOff;

/**
 * DE-TRDAA as published: one evolution for each phase, unused hours carried forward where they may be.
 *
 * @param front from the Pareto set of the last phase that was evolved, on top of the phases before it
 */
public record EvolutionRun(Plan plan, List<TradeOff> front) {
    public static EvolutionRun of(Problem problem, SolverSettings settings, Progress progress) throws NoPlanException {
        Plan duties = Feasibility.smallestSchedule(problem);
        long[] reserves = reserves(problem, duties);
        SplittableRandom random = new SplittableRandom(settings.evolution().seed());
        int phases = problem.phaseCount();
        long[][] hours = duties.cells();
        long unused = 0;
        List<TradeOff> front = List.of();
        for (int phase = 0; phase < phases; phase++) {
            unused = (problem.carryOver() ? unused : 0) + problem.phaseHours().get(phase);
            PhaseSpace space = PhaseSpace.of(problem, duties, hours, phase, unused - reserves[phase]);
            Individual chosen = space.evaluate(space.floor());
            if (!(problem.goal().seeksTarget() && problem.goal().isMetBy(chosen.outcome()))) {
                PhaseEvolution evolution = new PhaseEvolution(space, settings.evolution(), random);
                chosen = evolution.run(phase == 0, progress.part((double) phase / phases, (phase + 1.0) / phases));
                List<Individual> best = evolution
                        .archive()
                        .spread(settings.frontSize(), problem.goal().costCap());
                front = tradeOffs(space, best, duties, hours, phase);
            }
            hours[phase] = chosen.hours();
            unused -= chosen.outcome().hours();
        }
        return new EvolutionRun(new Plan(hours), front);
    }

    /** What each phase must leave, so that later ones can still give the modules their least hours. */
    private static long[] reserves(Problem problem, Plan duties) {
        long[] reserves = new long[duties.phaseCount()];
        for (int phase = reserves.length - 1; phase > 0 && problem.carryOver(); phase--) {
            long needed = problem.timeRule().hours(problem.structure(), duties.phase(phase));
            reserves[phase - 1] =
                    Math.max(0, reserves[phase] + needed - problem.phaseHours().get(phase));
        }
        return reserves;
    }

    /** Under windows and pins each keeps its phases: those so far, and after them only what the lower limits ask. */
    private static List<TradeOff> tradeOffs(
            PhaseSpace space, List<Individual> members, Plan duties, long[][] hours, int phase) {
        Problem problem = space.problem();
        List<TradeOff> front = new ArrayList<>();
        for (Individual member : members) {
            long[] totals = space.totals(member.hours());
            if (problem.hasPhaseLimits()) {
                long[][] whole = hours.clone();
                whole[phase] = member.hours();
                for (int later = phase + 1; later < whole.length; later++) {
                    whole[later] =
                            PhaseSpace.of(problem, duties, whole, later, 0).floor();
                }
                Plan plan = Scheduler.spread(problem, new Plan(whole), new long[totals.length]);
                front.add(new TradeOff(plan, problem.evaluate(plan), OptionalDouble.empty()));
            } else {
                front.add(new TradeOff(totals, problem.evaluate(totals)));
            }
        }
        return front;
    }
}
