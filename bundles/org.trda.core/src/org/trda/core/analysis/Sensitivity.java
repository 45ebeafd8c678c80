package org.trda.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.trda.core.problem.Problem;
import org.trda.core.structure.LogProbability;
import org.trda.core.structure.Pivots;
import org.trda.core.structure.Structure;

/**
 * Why a plan is as it is: what each module means to the system at the end of the plan.
 *
 * @param modules in the problem's order
 * @param weakestLink the module whose perfection would raise the system's reliability most, which is the one of the
 *     highest criticality, and among equals the least reliable; empty where the system cannot fail
 */
public record Sensitivity(List<Effect> modules, OptionalInt weakestLink) {
    /** Members of a 1-of-n group are equally critical but for rounding. */
    private static final double TIE = 1e-9;

    /**
     * One module's part in the system's reliability R.
     *
     * @param importance Birnbaum's ∂R/∂r: the chance that the system works if and only if this module does
     * @param criticality the chance, given that the system fails, that mending this module alone would mend it
     * @param hourGain what one more hour on this module alone adds to R
     * @param hourLogGain what that hour adds to ln R, which stays readable where R is tiny
     */
    public record Effect(double importance, double criticality, double hourGain, double hourLogGain) {}

    public Sensitivity {
        modules = List.copyOf(modules);
    }

    public static Sensitivity of(Problem problem, long[] totals) {
        double[] logs = new double[totals.length];
        Arrays.setAll(logs, i -> problem.modules().get(i).logReliability(totals[i], problem.missionTime()));
        Map<Structure, double[]> memberLogs = new IdentityHashMap<>();
        double system = measure(problem.structure(), logs, memberLogs);
        double[] logImportances = new double[totals.length];
        descend(problem.structure(), 0, memberLogs, logImportances);

        List<Effect> effects = new ArrayList<>();
        int weakest = -1;
        double worst = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < totals.length; i++) {
            double later = problem.modules().get(i).logReliability(totals[i] + 1, problem.missionTime());
            double logGain = logImportances[i] + later + LogProbability.complement(Math.min(0, logs[i] - later));
            double logLoss = logImportances[i] + LogProbability.complement(logs[i]);
            effects.add(new Effect(
                    Math.exp(logImportances[i]),
                    system < 0 ? Math.min(1, Math.exp(logLoss - LogProbability.complement(system))) : 0,
                    Math.exp(logGain),
                    LogProbability.sum(0, logGain - system)));
            if (logLoss > worst + TIE || weakest >= 0 && logLoss > worst - TIE && logs[i] < logs[weakest]) {
                weakest = i;
                worst = logLoss;
            }
        }
        return new Sensitivity(effects, weakest < 0 ? OptionalInt.empty() : OptionalInt.of(weakest));
    }

    private static double measure(Structure block, double[] logs, Map<Structure, double[]> memberLogs) {
        if (block instanceof Structure.Leaf leaf) {
            return logs[leaf.module()];
        }
        double[] members = block.members().stream()
                .mapToDouble(member -> measure(member, logs, memberLogs))
                .toArray();
        memberLogs.put(block, members);
        return block instanceof Structure.Parallel group
                ? LogProbability.atLeast(group.needed(), members)
                : Arrays.stream(members).sum();
    }

    /** The chain rule: a member matters where its block does and it decides its block. */
    private static void descend(
            Structure block, double logImportance, Map<Structure, double[]> memberLogs, double[] logImportances) {
        double[] members = memberLogs.get(block);
        if (block instanceof Structure.Leaf leaf) {
            logImportances[leaf.module()] = logImportance;
        } else if (members != null && members.length > 0) {
            int needed = block instanceof Structure.Parallel group ? group.needed() : members.length;
            double[] decisive = Pivots.logChances(needed, members);
            for (int i = 0; i < members.length; i++) {
                descend(block.members().get(i), logImportance + decisive[i], memberLogs, logImportances);
            }
        }
    }
}
