package org.trda.core.estimation.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.trda.core.estimation.Forecast;
import org.trda.core.estimation.Prediction;
import org.trda.core.estimation.posterior.Course;
import org.trda.core.estimation.posterior.Posterior;
import org.trda.core.growth.Growth;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;

/**
 * What plans achieve in many possible worlds, each with one course for every module. The worlds are seeded, and the same
 * for every plan, so plans compare fairly.
 *
 * @param posteriors one for each of the problem's modules
 */
public record Forecaster(Problem problem, List<Posterior> posteriors, Progress progress) {
    private static final long SEED = 1;
    private static final int MOST_DRAWS = 4_000;
    private static final int FEWEST_DRAWS = 200;

    /** Large systems get fewer draws, so that the work stays about the same. */
    private static final int MODULE_DRAWS = 400_000;

    /** Where all is certain, a plan that just reaches its target must not miss it by rounding. */
    private static final double ROUNDING = 1e-9;

    @FunctionalInterface
    private interface World {
        void visit(int draw, Course[] courses);
    }

    /** @param totals each module's planned hours */
    public Forecast of(long[] totals, OptionalDouble target, OptionalDouble confidence) {
        double[] risks = new double[draws()];
        double[] found = new double[draws()];
        double[] left = new double[draws()];
        double[] weighted = new double[draws()];
        forEachWorld((draw, courses) -> {
            risks[draw] = risk(courses, totals);
            double mean = 0;
            for (int i = 0; i < courses.length; i++) {
                mean += courses[i].failuresAhead(totals[i]);
            }
            found[draw] = Counts.poisson(mean, draw);
            Left remaining = left(courses, totals);
            left[draw] = Counts.poisson(remaining.faults, draw);
            weighted[draw] = remaining.weightedCount(draw);
        });
        Prediction risk = Prediction.of(risks);
        Prediction harm = Prediction.of(weighted);
        return new Forecast(
                -risk.high(),
                -risk.median(),
                -risk.low(),
                target.isEmpty() ? target : OptionalDouble.of(chance(risks, target.getAsDouble())),
                Prediction.of(found),
                Prediction.of(left),
                harm,
                confidence.stream()
                        .mapToObj(chance -> new Forecast.Assured(
                                chance, -Prediction.quantile(risks, chance), Prediction.quantile(weighted, chance)))
                        .findAny());
    }

    public double chanceOf(double target, long[] totals) {
        double[] risks = new double[draws()];
        forEachWorld((draw, courses) -> risks[draw] = risk(courses, totals));
        return chance(risks, target);
    }

    /** The risk that is not exceeded with this chance: −ln R, or the mean weighted faults left if the goal counts them. */
    public double assuredRisk(double confidence, long[] totals) {
        boolean faults = problem.goal().countsFaults();
        double[] risks = new double[draws()];
        forEachWorld((draw, courses) -> risks[draw] = faults ? left(courses, totals).weighted : risk(courses, totals));
        Arrays.sort(risks);
        return Prediction.quantile(risks, confidence);
    }

    private static double chance(double[] risks, double target) {
        double allowed = -Math.log(target) * (1 + ROUNDING);
        return (double) Arrays.stream(risks).filter(risk -> risk <= allowed).count() / risks.length;
    }

    private int draws() {
        return Math.clamp(MODULE_DRAWS / Math.max(1, posteriors.size()), FEWEST_DRAWS, MOST_DRAWS);
    }

    private void forEachWorld(World world) {
        SplittableRandom random = new SplittableRandom(SEED);
        for (int draw = 0; draw < draws(); draw++) {
            progress.checkCancelled();
            Course[] courses = new Course[posteriors.size()];
            for (int i = 0; i < courses.length; i++) {
                courses[i] = posteriors.get(i).draw(draw, random);
            }
            world.visit(draw, courses);
        }
    }

    private double risk(Course[] courses, long[] totals) {
        double[] logs = new double[courses.length];
        for (int i = 0; i < logs.length; i++) {
            ModuleSpec module = problem.modules().get(i);
            double running = problem.missionTime() * module.usage();
            double failures = running == 0 ? 0 : running * courses[i].intensity(module.hoursTested() + totals[i]);
            logs[i] = -Math.min(failures, Growth.MOST_MISSION_FAILURES);
        }
        return -problem.structure().logReliability(logs);
    }

    private Left left(Course[] courses, long[] totals) {
        double faults = 0;
        double weighted = 0;
        double variance = 0;
        for (int i = 0; i < courses.length; i++) {
            ModuleSpec module = problem.modules().get(i);
            double own = courses[i].faultsLeft(module.hoursTested() + totals[i]);
            faults += own;
            weighted += module.weight() * own;
            variance += module.weight() * module.weight() * own;
        }
        return new Left(faults, weighted, variance);
    }

    /** The means of the faults left in one world, plain and weighted, and the variance of the weighted ones. */
    private record Left(double faults, double weighted, double variance) {
        /** A weighted sum of counts is taken as a multiple of one count, with the same mean and variance. */
        double weightedCount(int draw) {
            double unit = variance / weighted;
            return unit > 0 ? unit * Counts.poisson(weighted / unit, draw) : 0;
        }
    }
}
