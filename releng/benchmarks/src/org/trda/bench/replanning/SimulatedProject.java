package org.trda.bench.replanning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.random.RandomDataGenerator;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.Phases;
import org.trda.core.text.InputException;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.planning.Problems;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Recording;

/**
 * A synthetic project: a model that holds a user's guesses, and the truth that they miss. Each true fault has the hour
 * at which testing finds it, which makes the failures of any stretch Poisson.
 */
final class SimulatedProject {
    static final int PHASES = 5;

    private static final GrowthModel WEIBULL = GrowthModels.byId("weibull").orElseThrow();

    private final World world;
    private final RandomDataGenerator random;
    private final SystemModel guessed = Models.newSystem("Synthetic");
    private final List<Growth> truths = new ArrayList<>();
    private final List<double[]> failureHours = new ArrayList<>();

    SimulatedProject(Scenario scenario, long seed) {
        world = scenario.world();
        random = new RandomDataGenerator(seed);
        double faultsOff = world.shared() > 0 ? factor(world.shared()) : 1;
        double rateOff = world.shared() > 0 ? factor(world.shared()) : 1;
        PhaseEdits.setHours(guessed, Phases.even(scenario.budget(), PHASES));
        guessed.setTimeRule(scenario.timeRule());
        for (int size : scenario.subsystems()) {
            Group subsystem = Models.newGroup(GroupKind.PARALLEL, "");
            for (int member = 0; member < size; member++) {
                SoftwareModule module = drawModule(faultsOff, rateOff);
                module.setUncertainty(scenario.uncertainty());
                subsystem.getMembers().add(module);
            }
            guessed.getStructure()
                    .getMembers()
                    .add(size == 1 ? subsystem.getMembers().getFirst() : subsystem);
        }
        Models.deriveIdsFromNames(guessed);
    }

    private SoftwareModule drawModule(double faultsOff, double rateOff) {
        SoftwareModule module = Models.newModule("Module " + (truths.size() + 1));
        module.setA(random.nextUniform(30, 150));
        module.setB(random.nextUniform(0.003, 0.01));
        Growth truth = new Growth(
                WEIBULL,
                module.getA() * faultsOff * factor(world.own()),
                module.getB() * rateOff * factor(world.own()),
                world.shape());
        truths.add(truth);
        failureHours.add(DoubleStream.generate(() -> Math.pow(random.nextExponential(1), 1 / world.shape()) / truth.b())
                .limit(random.nextPoisson(truth.a()))
                .toArray());
        return module;
    }

    private double factor(double spread) {
        return Math.exp(spread * random.nextGaussian());
    }

    SystemModel withGuesses() {
        return Models.snapshot(guessed);
    }

    SystemModel withTruth() {
        SystemModel model = withGuesses();
        List<SoftwareModule> modules = Models.modules(model);
        for (int i = 0; i < modules.size(); i++) {
            modules.get(i).setA(truths.get(i).a());
            modules.get(i).setB(truths.get(i).b());
            modules.get(i).setGrowthModel(WEIBULL.id());
            modules.get(i).setShape(world.shape());
        }
        return model;
    }

    /** Tests each module for its planned hours, records what that finds, and closes the phase. */
    void carryOut(SystemModel model, int phase) throws InputException {
        List<SoftwareModule> modules = Models.modules(model);
        for (int i = 0; i < modules.size(); i++) {
            SoftwareModule module = modules.get(i);
            double from = Estimates.log(module).end();
            long hours = Recording.plannedHours(module, phase);
            Recording.record(module, phase, hours, failures(i, from, from + hours));
        }
        Recording.close(model, phase);
    }

    private int failures(int module, double from, double to) {
        if (world.bursts() == 0) {
            return (int) Arrays.stream(failureHours.get(module))
                    .filter(hour -> hour > from && hour <= to)
                    .count();
        }
        double mean =
                truths.get(module).expectedFailures(from, to) * random.nextGamma(1 / world.bursts(), world.bursts());
        return mean > 0 ? random.nextPoisson(mean) : 0;
    }

    /** The true ln R once the model's plan has been carried out. */
    double trueLogReliability(SystemModel model) {
        List<SoftwareModule> modules = Models.modules(model);
        double[] logs = new double[modules.size()];
        for (int i = 0; i < logs.length; i++) {
            long hours = modules.get(i).getPlannedHours().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            logs[i] = truths.get(i).logReliability(hours, model.getMissionTime());
        }
        return Problems.structure(model).logReliability(logs);
    }
}
