package org.trda.core.estimation.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.estimation.Stretch;
import org.trda.core.estimation.posterior.Course.Straying;
import org.trda.core.estimation.posterior.ModuleLikelihood.Cell;
import org.trda.core.growth.Growth;

/** What is known of one module, from its own evidence and from its {@link Pool}. */
public final class Posterior {
    private static final long SEED = 1;

    /** Courses of less weight change no mean. */
    private static final double LEAST_WEIGHT = 1e-6;

    private final Evidence evidence;
    private final Pool pool;
    private final Witness witness;

    /** One for each scenario; none where the guess is all there is to go by. */
    private final List<RateTable> tables;

    private volatile @Nullable Growth meanCurve;
    private volatile @Nullable Growth typicalCurve;

    Posterior(Evidence evidence, Pool pool) {
        this.evidence = evidence;
        this.pool = pool;
        witness = new Witness(evidence, pool.typical());
        tables = isGuess()
                ? List.of()
                : pool.scenarios().stream()
                        .map(conditions -> new RateTable(witness.grid(witness.likelihood(conditions))))
                        .toList();
    }

    public Evidence evidence() {
        return evidence;
    }

    /** Whether no data has moved the user's curve. */
    private boolean isGuess() {
        return evidence.isCertain() || !pool.hasLearnt();
    }

    /** Whether the user's curve is the estimate, with no new faults on top. */
    public boolean isPlainGuess() {
        return isGuess() && evidence.additions().isEmpty();
    }

    /** A course that may be the true one. Modules that are drawn under the same number share their conditions. */
    public Course draw(int number, RandomGenerator random) {
        int scenario = pool.scenarioOf(number);
        Conditions conditions = pool.scenarios().get(scenario).scaled(evidence.uncertainty());
        Cell cell;
        if (isGuess()) {
            ModuleLikelihood likelihood = witness.likelihood(pool.scenarios().get(scenario));
            cell = likelihood.at(likelihood.centreLogB() + conditions.rateSpread() * random.nextGaussian());
        } else {
            RateTable table = tables.get(scenario);
            cell = table.at(table.place(random.nextDouble()));
        }
        int bins = witness.binCount();
        Straying straying = bins == 0
                ? Straying.NONE
                : new Straying(
                        conditions.drift(),
                        conditions.bursts(),
                        evidence.log().end() / bins,
                        random.nextGaussian(),
                        random.nextGaussian());
        double logA = cell.meanLogA() + cell.spreadLogA() * random.nextGaussian();
        return course(conditions, cell, logA, straying);
    }

    /** So many courses, the same each time. */
    public List<Course> draws(int count) {
        SplittableRandom random = new SplittableRandom(SEED);
        return IntStream.range(0, count)
                .mapToObj(number -> draw(number, random))
                .toList();
    }

    /**
     * The curve of the failures that are expected on average, from now on. It is cautious by itself, since a slow rate that
     * the data cannot rule out leaves more faults than a fast one removes. Before any data it is the guess.
     */
    public Growth meanCurve() {
        Growth known = meanCurve;
        if (known == null) {
            known = isPlainGuess() ? evidence.guess() : mixture().meanCurve(evidence);
            meanCurve = known;
        }
        return known;
    }

    /** As {@link #meanCurve}, but of the course in the middle. */
    public Growth typicalCurve() {
        Growth known = typicalCurve;
        if (known == null) {
            known = isPlainGuess() ? evidence.guess() : mixture().typicalCurve(evidence);
            typicalCurve = known;
        }
        return known;
    }

    /** The failures found, those of hours that went unobserved, and the faults left on the typical course. */
    public double faultsInAll() {
        if (isPlainGuess()) {
            return Math.max(evidence.guess().a(), evidence.log().failures());
        }
        return evidence.log().failures()
                + unobserved(evidence.now())
                + typicalCurve().faultsLeft(evidence.now());
    }

    /** The failures expected in the hours before this one that went unobserved. */
    public double unobserved(double before) {
        double from = 0;
        double sum = 0;
        for (Stretch stretch : evidence.log().stretches()) {
            sum += expectedBetween(from, Math.min(before, stretch.from()));
            from = stretch.to();
        }
        return sum + expectedBetween(from, before);
    }

    public double expectedBetween(double from, double to) {
        return to > from ? mixture().mean(course -> course.onCurve(from, to)) : 0;
    }

    /** The expected failure rate at an hour of the past. */
    public double intensityAt(double hour) {
        return mixture().mean(course -> course.intensity(hour));
    }

    /** The hours that find half of the faults, on the course in the middle. */
    public double halfwayHours() {
        return isGuess() ? evidence.guess().halfwayHours() : mixture().geometricMean(Course::halfwayHours);
    }

    private Mixture mixture() {
        if (isGuess()) {
            Growth guess = evidence.guess();
            double[] added = evidence.additions().stream()
                    .mapToDouble(addition -> addition.faults() / guess.a())
                    .toArray();
            CurveForm form = CurveForm.of(guess, pool.typical().scaled(0));
            return Mixture.of(List.of(new Course(evidence, form, guess.a(), guess.b(), added, Straying.NONE)));
        }
        List<Mixture.Part> parts = new ArrayList<>();
        for (int scenario = 0; scenario < tables.size(); scenario++) {
            Conditions conditions = pool.scenarios().get(scenario).scaled(evidence.uncertainty());
            RateTable table = tables.get(scenario);
            for (int i = 0; i < table.size(); i++) {
                double weight = pool.weight(scenario) * table.weight(i);
                if (weight > LEAST_WEIGHT) {
                    Cell cell = table.at(i);
                    double logMeanA = cell.meanLogA() + cell.spreadLogA() * cell.spreadLogA() / 2;
                    parts.add(new Mixture.Part(course(conditions, cell, logMeanA, Straying.NONE), weight));
                }
            }
        }
        return new Mixture(parts);
    }

    private Course course(Conditions conditions, Cell cell, double logA, Straying straying) {
        CurveForm form = CurveForm.of(evidence.guess(), conditions);
        return new Course(evidence, form, Math.exp(logA), Math.exp(cell.logB()), cell.added(), straying);
    }
}
