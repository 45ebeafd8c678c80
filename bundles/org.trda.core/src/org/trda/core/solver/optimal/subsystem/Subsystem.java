package org.trda.core.solver.optimal.subsystem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/**
 * One of the parts that are in series at the top of a system, as an immutable array of blocks. Members come before
 * their group, so the blocks inside block v are those from {@code first[v]} to v, and the last block is the whole.
 */
public final class Subsystem {
    /** How a block's reliability follows from its members'. */
    public enum Kind {
        MODULE,
        ALL,
        ANY,
        VOTE
    }

    public final double missionTime;

    /** Whether risk is the weighted faults left. It then adds up in every group, whatever the group needs. */
    public final boolean countsFaults;

    public final int size;
    public final int root;
    public final Kind[] kind;
    public final int[] needed;
    public final int[][] members;
    public final int[] parent;
    public final int[] first;
    public final boolean[] sideBySide;

    /** The blocks that are modules. */
    public final int[] leaves;

    /** For a block that is a module, its index in the problem. */
    public final int[] module;

    /** Blocks of the same shape can swap their hours without changing anything. */
    final int[] shape;

    public final double[] least;
    public final double[] most;

    /** About the hours over which a block's reliability changes markedly. */
    public final double[] span;

    /** The work of combining all groups once. */
    public final long groupWork;

    private final Problem problem;
    private final long[] leastHours;
    private final List<ModuleSpec> specs;
    private final List<Structure> blocks = new ArrayList<>();

    private Subsystem(Problem problem, Structure top, long[] leastHours, Map<List<Object>, Integer> shapes) {
        missionTime = problem.missionTime();
        countsFaults = problem.goal().countsFaults();
        specs = problem.modules();
        this.problem = problem;
        this.leastHours = leastHours;
        List<int[]> inside = new ArrayList<>();
        root = collect(top, inside);
        size = root + 1;
        members = inside.toArray(int[][]::new);
        kind = new Kind[size];
        needed = new int[size];
        parent = new int[size];
        first = new int[size];
        sideBySide = new boolean[size];
        module = new int[size];
        shape = new int[size];
        least = new double[size];
        most = new double[size];
        span = new double[size];
        parent[root] = -1;
        long work = 0;
        int[] modules = new int[size];
        int count = 0;
        for (int v = 0; v < size; v++) {
            List<Object> traits = blocks.get(v) instanceof Structure.Leaf leaf
                    ? describeModule(v, leaf.module())
                    : describeGroup(v, blocks.get(v), problem.timeRule());
            shapes.putIfAbsent(traits, shapes.size());
            shape[v] = shapes.getOrDefault(traits, 0);
            if (kind[v] == Kind.MODULE) {
                modules[count++] = v;
            } else {
                work += Work.LEVEL + members[v].length * (kind[v] == Kind.VOTE ? Work.LEVEL + needed[v] / 2 : 1);
            }
        }
        groupWork = work;
        leaves = Arrays.copyOf(modules, count);
    }

    public static Subsystem[] of(Problem problem, long[] leastHours) {
        Map<List<Object>, Integer> shapes = new HashMap<>();
        List<Subsystem> parts = new ArrayList<>();
        List<Structure> tops = new ArrayList<>();
        if (problem.goal().countsFaults() && problem.timeRule() == TimeRule.SUM) {
            problem.structure().forEachModule(index -> tops.add(new Structure.Leaf(index)));
        } else {
            tops.addAll(problem.structure().subsystems());
        }
        for (Structure top : tops) {
            parts.add(new Subsystem(problem, top, leastHours, shapes));
        }
        return parts.toArray(Subsystem[]::new);
    }

    /** A block as a subsystem of its own. Its blocks keep their order. */
    public Subsystem inner(int block) {
        return new Subsystem(problem, blocks.get(block), leastHours, new HashMap<>());
    }

    private int collect(Structure block, List<int[]> inside) {
        List<Structure> direct = new ArrayList<>();
        for (Structure member : block.members()) {
            gather(block, member, direct);
        }
        if (direct.size() == 1) {
            return collect(direct.getFirst(), inside);
        }
        int[] indices = new int[direct.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = collect(direct.get(i), inside);
        }
        blocks.add(block);
        inside.add(indices);
        return blocks.size() - 1;
    }

    /** A series in a series, or a 1-of-n group in another, is no different from its members standing there. */
    private void gather(Structure group, Structure member, List<Structure> direct) {
        if (member.members().size() == 1
                || group instanceof Structure.Series && member instanceof Structure.Series
                || merges(group) && merges(member)) {
            member.members().forEach(inner -> gather(group, inner, direct));
        } else {
            direct.add(member);
        }
    }

    private boolean merges(Structure block) {
        return countsFaults ? block instanceof Structure.Parallel : needsOne(block);
    }

    private static boolean needsOne(Structure block) {
        return block instanceof Structure.Parallel group && group.needed() == 1;
    }

    private List<Object> describeModule(int v, int index) {
        ModuleSpec spec = specs.get(index);
        kind[v] = Kind.MODULE;
        first[v] = v;
        module[v] = index;
        least[v] = leastHours[index];
        boolean harmless = spec.growth().a() == 0 || (countsFaults ? spec.weight() : spec.usage()) == 0;
        most[v] = harmless ? least[v] : Math.min(spec.maxHours(), ModuleSpec.UNLIMITED);
        double halfway = spec.growth().halfwayHours();
        span[v] = halfway > 1 ? Math.min(halfway, ModuleSpec.UNLIMITED) : 1;
        // Plain numbers, since a record's first hashCode takes longer than a small solve.
        Growth growth = spec.growth();
        CostCurve cost = spec.cost();
        return List.of(
                growth.model(),
                growth.a(),
                growth.b(),
                growth.shape(),
                cost.x(),
                cost.y(),
                cost.z(),
                cost.hourlyRate(),
                cost.spent(),
                spec.hoursTested(),
                spec.weight(),
                spec.usage(),
                least[v],
                most[v]);
    }

    private List<Object> describeGroup(int v, Structure block, TimeRule rule) {
        int count = members[v].length;
        needed[v] = !countsFaults && block instanceof Structure.Parallel group ? group.needed() : count;
        kind[v] = needed[v] == count ? Kind.ALL : needed[v] == 1 ? Kind.ANY : Kind.VOTE;
        sideBySide[v] = rule.runsSideBySide(block);
        first[v] = count == 0 ? v : first[members[v][0]];
        least[v] = hoursOf(v, least);
        most[v] = hoursOf(v, most);
        List<Object> traits = new ArrayList<>(List.of(needed[v], sideBySide[v]));
        span[v] = ModuleSpec.UNLIMITED;
        for (int member : members[v]) {
            parent[member] = v;
            span[v] = Math.min(span[v], span[member]);
            traits.add(shape[member]);
        }
        return traits;
    }

    /** A group's hours under the time rule, from its members'. */
    double hoursOf(int group, double[] hours) {
        double total = 0;
        for (int member : members[group]) {
            total = sideBySide[group] ? total > hours[member] ? total : hours[member] : total + hours[member];
        }
        return total;
    }

    /** Sets each group's hours from its modules', and returns those of the whole. */
    public double addUp(double[] hours) {
        for (int v = 0; v < size; v++) {
            hours[v] = kind[v] == Kind.MODULE ? hours[v] : hoursOf(v, hours);
        }
        return hours[root];
    }

    /** Each block's hours in a plan for the whole system. */
    public double[] hoursIn(long[] totals) {
        double[] hours = new double[size];
        for (int leaf : leaves) {
            hours[leaf] = totals[module[leaf]];
        }
        addUp(hours);
        return hours;
    }

    /** Puts the modules' whole hours into a plan for the whole system. */
    public void putInto(long[] totals, double[] hours) {
        for (int leaf : leaves) {
            totals[module[leaf]] = (long) hours[leaf];
        }
    }

    public ModuleSpec spec(int leaf) {
        return specs.get(module[leaf]);
    }

    /** A module's −ln r. */
    public double missionRisk(int leaf, double hours) {
        return Math.max(-spec(leaf).logReliability(hours, missionTime), Levels.LEAST_RISK);
    }

    public double weightedFaults(int leaf, double hours) {
        return Math.max(spec(leaf).weight() * spec(leaf).faultsLeft(hours), Levels.LEAST_RISK);
    }

    /** Whether the modules' hours simply add up. */
    public boolean isAdditive() {
        return !sideBySide[root];
    }

    public boolean hasTwins() {
        return IntStream.of(leaves).map(leaf -> shape[leaf]).distinct().count() < leaves.length;
    }

    /** The modules beside this block, itself included, that could take its place. */
    int[] twins(int block) {
        if (block == root || kind[block] != Kind.MODULE) {
            return new int[] {block};
        }
        int[] twins = members[parent[block]].clone();
        int count = 0;
        for (int other : members[parent[block]]) {
            if (shape[other] == shape[block]) {
                twins[count++] = other;
            }
        }
        return Arrays.copyOf(twins, count);
    }
}
