package org.trda.core.solver;

/**
 * How to solve, as opposed to what.
 *
 * @param frontSize the most trade-off plans to return beside the plan; 0 for none
 */
public record SolverSettings(int frontSize, EvolutionSettings evolution, SolverEffort effort) {
    public static final SolverSettings DEFAULT = new SolverSettings(0, EvolutionSettings.DEFAULT);

    public SolverSettings(int frontSize, EvolutionSettings evolution) {
        this(frontSize, evolution, SolverEffort.NORMAL);
    }

    public SolverSettings withFrontSize(int size) {
        return new SolverSettings(size, evolution, effort);
    }

    public SolverSettings withEffort(SolverEffort other) {
        return new SolverSettings(frontSize, evolution, other);
    }
}
