package org.trda.core.solver.optimal.master;

import java.util.SplittableRandom;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;

/**
 * Looks for better plans where the bounds are too loose to lead to them: it changes which members of a group are tested,
 * and polishes the result. Its sequence of changes is seeded, and so always the same.
 */
final class Perturbation {
    /** Enough to tell a better kind of plan; the last polish does the rest. */
    private static final double PRECISION = 2e-4;

    private final Incumbent best;
    private final SplittableRandom random = new SplittableRandom(0);
    private long spent;
    private long spentAtLastGain;

    Perturbation(Incumbent best) {
        this.best = best;
    }

    /** Shakes until it has had its share of all the work. The share dwindles while nothing comes of it. */
    void catchUp(long allWork) {
        Decomposition decomposition = best.decomposition;
        while (spent < allWork / 3 && spent < allWork / 12 + 2 * spentAtLastGain) {
            long before = decomposition.work.done();
            double value = best.value();
            Draft[] plan = decomposition.drafts(best.totals);
            int first = partOf(plan, random.nextInt(decomposition.moduleCount()));
            shake(plan[first]);
            while (random.nextInt(3) == 0) {
                shake(plan[random.nextBoolean() ? first : partOf(plan, random.nextInt(decomposition.moduleCount()))]);
            }
            best.improve(plan, best.prices, 0.2, PRECISION);
            spent += decomposition.work.done() - before + 1;
            spentAtLastGain = best.value() < value * (1 - PRECISION) ? spent : spentAtLastGain;
        }
    }

    private static int partOf(Draft[] plan, int module) {
        int part = 0;
        for (int passed = plan[0].part.leaves.length; passed <= module; passed += plan[part].part.leaves.length) {
            part++;
        }
        return part;
    }

    /** Tests a block that was left out, leaves out one that was tested, swaps two, or levels a whole group. */
    private void shake(Draft draft) {
        Subsystem part = draft.part;
        double[] hours = draft.hours.clone();
        int block = random.nextInt(part.size);
        int group = block == part.root ? block : part.parent[block];
        int rival = block;
        double progress = 0;
        for (int v = part.first[group]; v <= group; v++) {
            // Of the blocks in the group, one that has many hours, but not always the same.
            double own = part.kind[v] == Kind.MODULE ? (hours[v] - part.least[v]) / part.span[v] : 0;
            if (own * random.nextDouble() > progress / 2) {
                progress = own;
                rival = v;
            }
        }
        while (rival != group && part.parent[rival] != group) {
            rival = part.parent[rival];
        }
        progress = progress > 0 ? progress * random.nextDouble(0.6, 1.1) : random.nextDouble(8);
        switch (random.nextInt(5)) {
            case 0 -> set(part, block, progress, hours);
            case 1 -> set(part, random.nextBoolean() ? block : rival, 0, hours);
            case 2 -> set(part, group, progress, hours);
            default -> {
                set(part, rival, 0, hours);
                set(part, block, progress, hours);
            }
        }
        draft.load(hours);
    }

    private static void set(Subsystem part, int block, double progress, double[] hours) {
        for (int v = part.first[block]; v <= block; v++) {
            hours[v] = Math.min(part.least[v] + progress * part.span[v], part.most[v]);
        }
    }
}
