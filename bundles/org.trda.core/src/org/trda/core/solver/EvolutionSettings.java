package org.trda.core.solver;

/**
 * The settings of DE-TRDAA.
 *
 * @param scale the paper's F
 * @param crossover the paper's CR
 * @param threshold the paper's θ: after phase one, a module this reliable starts with no hours
 */
public record EvolutionSettings(
        long seed,
        int population,
        int generations,
        double scale,
        double crossover,
        double threshold,
        Strategy strategy) {
    public static final EvolutionSettings DEFAULT = new EvolutionSettings(1, 20, 200, 0.5, 0.5, 0.99, Strategy.BEST_2);

    /** The largest strategy draws five individuals other than the parent. */
    public static final int LEAST_POPULATION = 6;

    /** The mutations of the paper's equations 23 to 27. */
    public enum Strategy {
        RAND_1,
        BEST_1,
        RAND_TO_BEST_1,
        RAND_2,
        BEST_2
    }

    public EvolutionSettings withSeed(long other) {
        return new EvolutionSettings(other, population, generations, scale, crossover, threshold, strategy);
    }
}
