package org.trda.core.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.structure.Structure;

/** A piece of a system whose risk, cost and time in each phase add to those of the others, as a problem of its own. */
public final class Part {
    private final Problem problem;
    private final int[] indices;
    private final int[][] freePhases;
    private final long[] pinnedTimes;

    private Part(Problem whole, Structure block) {
        List<Integer> found = new ArrayList<>();
        Structure own = renumbered(block, found);
        indices = found.stream().mapToInt(Integer::intValue).toArray();
        problem = whole.withSystem(
                own, found.stream().map(i -> whole.modules().get(i)).toList());
        freePhases = new int[indices.length][];
        Arrays.setAll(
                freePhases,
                i -> IntStream.range(0, whole.phaseCount())
                        .filter(module(i).phases()::isFree)
                        .toArray());
        pinnedTimes = new long[whole.phaseCount()];
        if (problem.hasPins()) {
            Arrays.setAll(pinnedTimes, phase -> time(phase, new long[indices.length]));
        }
    }

    /** The subsystems. Where faults count, only groups that are tested side by side still hang together. */
    public static List<Part> of(Problem problem) {
        List<Part> parts = new ArrayList<>();
        collect(problem, problem.structure(), parts);
        return parts;
    }

    private static void collect(Problem problem, Structure block, List<Part> parts) {
        for (Structure top : block.subsystems()) {
            if (top instanceof Structure.Parallel
                    && problem.goal().countsFaults()
                    && !problem.timeRule().runsSideBySide(top)) {
                top.members().forEach(member -> collect(problem, member, parts));
            } else {
                parts.add(new Part(problem, top));
            }
        }
    }

    private static Structure renumbered(Structure block, List<Integer> found) {
        if (block instanceof Structure.Leaf(int module)) {
            found.add(module);
            return new Structure.Leaf(found.size() - 1);
        }
        List<Structure> members = new ArrayList<>();
        block.members().forEach(member -> members.add(renumbered(member, found)));
        return block instanceof Structure.Parallel group
                ? new Structure.Parallel(group.needed(), members)
                : new Structure.Series(members);
    }

    public Problem problem() {
        return problem;
    }

    public int size() {
        return indices.length;
    }

    public ModuleSpec module(int module) {
        return problem.modules().get(module);
    }

    /** A module's index in the whole system. */
    public int index(int module) {
        return indices[module];
    }

    /** This part's entries of an array for the whole system. */
    public long[] own(long[] all) {
        return Arrays.stream(indices).mapToLong(index -> all[index]).toArray();
    }

    /** The phases in which a solver may choose a module's hours, in order. Callers leave the array alone. */
    public int[] freePhases(int module) {
        return freePhases[module];
    }

    /** Whether it is one group tested side by side. Otherwise its modules' hours simply add up. */
    public boolean isSideBySide() {
        return problem.timeRule().runsSideBySide(problem.structure());
    }

    public long pinnedTime(int phase) {
        return pinnedTimes[phase];
    }

    /** The time that a phase spends on the pins and on these hours of the modules that are free in it. */
    public long time(int phase, long[] freeHours) {
        return (long) problem.timeRule()
                .hours(
                        problem.structure(),
                        i -> freeHours[i] + module(i).phases().pinned(phase));
    }
}
