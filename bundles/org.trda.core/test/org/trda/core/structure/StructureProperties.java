package org.trda.core.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trda.core.structure.Structure.Leaf;
import org.trda.core.structure.Structure.Parallel;
import org.trda.core.structure.Structure.Series;

class StructureProperties {
    private static final Structure PAIRS = new Series(List.of(
            new Parallel(1, List.of(new Leaf(0), new Leaf(1))), new Parallel(1, List.of(new Leaf(2), new Leaf(3)))));

    @Property(seed = "1", tries = 400)
    void reliabilityAgreesWithEnumerationOfAllStates(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(1, 10);
        Structure structure = RandomStructures.nested(random, count);
        double[] logs = random.doubles(count, -25, 3.5)
                .map(exponent -> -Math.exp(exponent))
                .toArray();
        double works = 0;
        double fails = 0;
        for (int state = 0; state < 1 << count; state++) {
            double chance = 1;
            for (int i = 0; i < count; i++) {
                chance *= (state >> i & 1) == 1 ? Math.exp(logs[i]) : -Math.expm1(logs[i]);
            }
            if (works(structure, state)) {
                works += chance;
            } else {
                fails += chance;
            }
        }
        double log = structure.logReliability(logs);
        assertEquals(works, Math.exp(log), 1e-10 * works);
        assertEquals(fails, -Math.expm1(log), 1e-10 * fails);
    }

    private static boolean works(Structure block, int state) {
        if (block instanceof Leaf leaf) {
            return (state >> leaf.module() & 1) == 1;
        }
        long working =
                block.members().stream().filter(member -> works(member, state)).count();
        return working
                >= (block instanceof Parallel group
                        ? group.needed()
                        : block.members().size());
    }

    @Example
    void reliabilitiesTooSmallForADoubleStillRank() {
        double[] logs = {-1000, -1000, -1000};
        assertEquals(-1000 + Math.log(3), LogProbability.atLeast(1, logs), 1e-9);
        assertEquals(-2000 + Math.log(3), LogProbability.atLeast(2, logs), 1e-9);
        assertEquals(-3000, LogProbability.atLeast(3, logs), 1e-9);
    }

    @Example
    void membersThatCannotFailGiveCertainty() {
        assertEquals(0, LogProbability.atLeast(1, new double[] {0, -3}), 0);
        assertEquals(0, LogProbability.atLeast(2, new double[] {0, -3, 0}), 0);
    }

    @Example
    void timeRulesAddOrOverlapParallelMembers() {
        long[] hours = {10, 30, 7, 2};
        assertEquals(37, TimeRule.MAX.hours(PAIRS, hours));
        assertEquals(49, TimeRule.SUM.hours(PAIRS, hours));
    }

    @Example
    void subsystemsFlattenSeriesButKeepParallelGroupsWhole() {
        List<Structure> expected = new ArrayList<>(PAIRS.members());
        expected.add(new Leaf(4));
        assertEquals(expected, new Series(List.of(PAIRS, new Parallel(1, List.of(new Leaf(4))))).subsystems());
    }
}
