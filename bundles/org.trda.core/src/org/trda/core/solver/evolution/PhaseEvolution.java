package org.trda.core.solver.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.trda.core.problem.Problem;
import org.trda.core.solver.EvolutionSettings;
import org.trda.core.solver.Progress;
import org.trda.core.structure.Structure;

/** One run of differential evolution, which plans one phase. */
final class PhaseEvolution {
    private final PhaseSpace space;
    private final Problem problem;
    private final EvolutionSettings settings;
    private final RandomGenerator random;
    private final GoalOrder order;
    private final List<Structure> subsystems;
    private final ParetoArchive archive = new ParetoArchive();

    PhaseEvolution(PhaseSpace space, EvolutionSettings settings, RandomGenerator random) {
        this.space = space;
        this.problem = space.problem();
        this.settings = settings;
        this.random = random;
        this.order = new GoalOrder(problem.goal());
        this.subsystems = problem.structure().subsystems();
    }

    ParetoArchive archive() {
        return archive;
    }

    Individual run(boolean firstPhase, Progress progress) {
        Individual[] population = new Individual[settings.population()];
        Arrays.setAll(population, i -> admit(initialHours(firstPhase)));
        Individual chosen = bestOf(population);
        for (int generation = 0; generation < settings.generations(); generation++) {
            progress.reached((double) generation / settings.generations());
            long[] best = bestOf(population).hours();
            Individual[] next = new Individual[population.length];
            for (int i = 0; i < next.length; i++) {
                progress.checkCancelled();
                long[][] donors = Mutation.donors(population, i, random);
                double[][] children = cross(
                        population[i].hours(), Mutation.mutant(settings.strategy(), settings.scale(), best, donors));
                next[i] = order.select(List.of(population[i], admit(children[0]), admit(children[1])));
                chosen = order.better(chosen, next[i]);
            }
            population = next;
        }
        Individual decoded = space.withinCap(chosen);
        archive.offer(decoded);
        return decoded;
    }

    /** Eq. 21 and 22: each module draws from the hours that earlier subsystems left. */
    double[] initialHours(boolean firstPhase) {
        double[] hours = new double[problem.modules().size()];
        long left = space.available();
        for (Structure subsystem : subsystems) {
            long most = left;
            subsystem.forEachModule(i -> hours[i] = takesPart(i, firstPhase) ? random.nextLong(most + 1) : 0);
            left = Math.max(0, left - (long) problem.timeRule().hours(subsystem, i -> hours[i]));
        }
        return hours;
    }

    /** Eq. 28 and 29: each subsystem goes whole from the parent to one child, and from the mutant to the other. */
    double[][] cross(long[] parent, double[] mutant) {
        double[][] children = new double[2][parent.length];
        for (Structure subsystem : subsystems) {
            int heir = random.nextDouble() <= settings.crossover() ? 0 : 1;
            subsystem.forEachModule(i -> {
                children[heir][i] = parent[i];
                children[1 - heir][i] = mutant[i];
            });
        }
        return children;
    }

    /** A module draws nothing where its hours are fixed, or once it is reliable, unless it is faults that count. */
    private boolean takesPart(int module, boolean firstPhase) {
        return problem.modules().get(module).phases().isFree(space.phase())
                && (firstPhase || problem.goal().countsFaults() || !isReliable(module));
    }

    private boolean isReliable(int module) {
        double log = problem.modules().get(module).logReliability(space.done()[module], problem.missionTime());
        return log >= Math.log(settings.threshold());
    }

    private Individual admit(double[] hours) {
        Individual individual = space.repair(hours);
        archive.offer(individual);
        return individual;
    }

    private Individual bestOf(Individual[] population) {
        return Arrays.stream(population).reduce(order::better).orElseThrow();
    }
}
