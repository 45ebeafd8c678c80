package org.trda.core.solver.evolution;

import java.util.random.RandomGenerator;
import org.trda.core.solver.EvolutionSettings;

/** The five mutation strategies, eq. 23 to 27. */
final class Mutation {
    private static final int DONORS = 5;

    private Mutation() {}

    /** Five different individuals, none of them the parent. */
    static long[][] donors(Individual[] population, int parent, RandomGenerator random) {
        return random.ints(0, population.length)
                .filter(index -> index != parent)
                .distinct()
                .limit(DONORS)
                .mapToObj(index -> population[index].hours())
                .toArray(long[][]::new);
    }

    /** The mutant, before any repair. {@code x[0]} is the paper's x1. */
    static double[] mutant(EvolutionSettings.Strategy strategy, double f, long[] best, long[][] x) {
        double[] mutant = new double[best.length];
        for (int i = 0; i < mutant.length; i++) {
            mutant[i] = switch (strategy) {
                case RAND_1 -> x[0][i] + f * (x[1][i] - x[2][i]);
                case BEST_1 -> best[i] + f * (x[1][i] - x[2][i]);
                case RAND_TO_BEST_1 -> x[0][i] + f * (best[i] - x[0][i]) + f * (x[1][i] - x[2][i]);
                case RAND_2 -> x[4][i] + f * (x[0][i] - x[1][i]) + f * (x[2][i] - x[3][i]);
                case BEST_2 -> best[i] + f * (x[0][i] - x[1][i]) + f * (x[2][i] - x[3][i]);
            };
        }
        return mutant;
    }
}
