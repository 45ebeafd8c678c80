package org.trda.model;

import java.time.LocalDate;
import java.util.List;
import java.util.random.RandomGenerator;
import org.trda.core.growth.GrowthModels;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Pins;
import org.trda.model.parameters.PhaseParameters;

/** Synthetic valid models that use every input that bears on a plan, but for a confidence. */
public final class RandomModels {
    private static final List<String> TEXTS = List.of(
            "plain",
            "=SUM(A1)",
            "<script>",
            "数据库 & \"cache\"",
            " two\r\nlines\t",
            "]]> &amp; 'x'",
            "😀 \u0085\u2028",
            "=======",
            "a:b #c");

    private RandomModels() {}

    public static SystemModel of(RandomGenerator random) {
        SystemModel model = Models.newSystem(text(random));
        model.setDescription(text(random));
        model.setMissionTime(random.nextDouble(1, 500));
        model.setTimeRule(TimeRuleKind.get(random.nextInt(2)));
        model.setObjective(ObjectiveKind.get(random.nextInt(4)));
        model.setTargetReliability(random.nextDouble(0.1, 0.99));
        model.setCostCap(random.nextBoolean() ? null : Double.valueOf(random.nextDouble(1e4, 1e5)));
        model.setSolver(random.nextBoolean() ? "optimal" : "de");
        model.setSeed(random.nextLong());
        model.setPopulation(random.nextInt(6, 10));
        model.setGenerations(random.nextInt(1, 10));
        model.setScaleFactor(random.nextDouble());
        model.setCrossoverRate(random.nextDouble());
        model.setThreshold(random.nextDouble());
        model.setStrategy(MutationKind.get(random.nextInt(5)));
        PhaseEdits.setHours(
                model, random.longs(random.nextInt(2, 5), 500, 2000).boxed().toList());
        model.getPhases().getFirst().setName(text(random));
        model.getPhases().getFirst().setClosed(random.nextBoolean());
        model.setCarryOver(random.nextBoolean());
        if (random.nextBoolean()) {
            PhaseParameters.FIRST_DAY.set(
                    model, LocalDate.ofEpochDay(random.nextInt(30_000)).toString());
            PhaseParameters.HOLIDAYS.set(model, model.getStartDate());
            PhaseParameters.TESTERS.set(model.getPhases().getLast(), random.nextDouble(8, 20));
        }
        fill(model.getStructure(), random, 2);
        int number = 0;
        for (Block block : Models.blocks(model)) {
            number++;
            block.setName(text(random) + number);
            block.setDescription(text(random));
        }
        Models.deriveIdsFromNames(model);
        return model;
    }

    private static void fill(Group group, RandomGenerator random, int depth) {
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            if (depth > 0 && random.nextInt(3) == 0) {
                Group inner = Models.newGroup(GroupKind.get(random.nextInt(2)), "");
                fill(inner, random, depth - 1);
                group.getMembers().add(inner);
            } else {
                group.getMembers().add(module(random));
            }
        }
        group.setNeeded(1 + random.nextInt(group.getMembers().size()));
    }

    private static SoftwareModule module(RandomGenerator random) {
        SoftwareModule module = Models.newModule("");
        module.setGrowthModel(
                GrowthModels.ALL.get(random.nextInt(GrowthModels.ALL.size())).id());
        module.setA(random.nextDouble(0, 20));
        module.setB(random.nextDouble(0.002, 0.03));
        module.setShape(random.nextDouble(0.7, 3));
        module.setUncertainty(random.nextDouble());
        if (random.nextBoolean()) {
            module.setSize(random.nextDouble(100));
            module.setFaultDensity(random.nextDouble());
            module.setX(random.nextDouble(4));
            module.setY(random.nextDouble(6));
            module.setZ(random.nextDouble(-1, 5));
            module.setHourlyRate(random.nextDouble());
            module.setHoursTested(random.nextDouble(50));
            module.setMinHours(random.nextInt(10));
            module.setMaxHours(random.nextLong(100, 900));
            module.setMinReliability(0.0);
            module.setWeight(random.nextDouble(5));
            module.setUsage(random.nextDouble());
            module.setFirstPhase(1 + random.nextInt(2));
            Pins.set(module, 2, random.nextInt(10, 20));
        }
        for (int phase = 0; phase < 2; phase++) {
            Observation observation = TrdaFactory.eINSTANCE.createObservation();
            observation.setPhase(phase);
            observation.setHours(random.nextDouble(1, 20));
            observation.setFailures(random.nextInt(3));
            observation.setEndsInFailure(random.nextBoolean());
            module.getObservations().add(observation);
        }
        return module;
    }

    private static String text(RandomGenerator random) {
        return TEXTS.get(random.nextInt(TEXTS.size()));
    }
}
