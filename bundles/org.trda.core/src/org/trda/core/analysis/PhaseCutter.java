package org.trda.core.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/**
 * Cuts each module's total into whole-hour phases. Every phase gives every module the same share of what it has left,
 * so that early phases yield data on all of them. The phases together take exactly as long as the totals would in one.
 */
public final class PhaseCutter {
    private final Structure block;
    private final boolean sideBySide;
    private final List<PhaseCutter> members;
    private long hoursLeft;
    private long hoursFirst;

    private PhaseCutter(Structure block, TimeRule rule, long[] totals, long[] first) {
        this.block = block;
        sideBySide = rule.runsSideBySide(block);
        members = block.members().stream()
                .map(member -> new PhaseCutter(member, rule, totals, first))
                .toList();
        hoursLeft = block instanceof Structure.Leaf leaf ? totals[leaf.module()] : 0;
        hoursFirst = block instanceof Structure.Leaf leaf ? Math.min(hoursLeft, first[leaf.module()]) : 0;
        for (PhaseCutter member : members) {
            hoursFirst = sideBySide ? Math.max(hoursFirst, member.hoursFirst) : hoursFirst + member.hoursFirst;
            hoursLeft = sideBySide ? Math.max(hoursLeft, member.hoursLeft) : hoursLeft + member.hoursLeft;
        }
    }

    /** Fills the phases in order, so totals that need less than the budget finish early. */
    public static Plan cut(Problem problem, long[] totals) {
        return cut(problem, totals, new long[totals.length]);
    }

    /** As above, but so many of each module's hours come ahead of the shares, as far as the first phase has room. */
    public static Plan cut(Problem problem, long[] totals, long[] first) {
        PhaseCutter system = new PhaseCutter(problem.structure(), problem.timeRule(), totals, first);
        long[][] hours = new long[problem.phaseHours().size()][totals.length];
        long available = 0;
        for (int phase = 0; phase < hours.length; phase++) {
            available += problem.phaseHours().get(phase);
            long spent = phase == hours.length - 1 ? system.hoursLeft : Math.clamp(available, 0, system.hoursLeft);
            system.spend(spent, hours[phase]);
            available -= spent;
        }
        return new Plan(hours);
    }

    /** Cuts a plan's totals anew, with so many of each module's hours ahead of the shares. */
    public static Plan recut(Problem problem, Plan plan, long[] first) {
        return cut(problem, plan.totals(), first);
    }

    private void spend(long hours, long[] moduleHours) {
        if (hours == 0) {
            hoursFirst = 0;
            return;
        }
        if (block instanceof Structure.Leaf leaf) {
            moduleHours[leaf.module()] = hours;
        } else if (sideBySide) {
            // Rounded up, a share still fits in these hours, and what it leaves still fits in the group's rest.
            for (PhaseCutter member : members) {
                long share = Math.ceilDiv(hours * member.hoursLeft, hoursLeft);
                member.spend(Math.max(share, Math.min(hours, member.hoursFirst)), moduleHours);
            }
        } else {
            long[] shares = apportion(hours);
            for (int i = 0; i < shares.length; i++) {
                members.get(i).spend(shares[i], moduleHours);
            }
        }
        hoursLeft -= hours;
        hoursFirst = 0;
    }

    /** Shares by the largest remainder, which add up to the hours exactly. */
    private long[] apportion(long hours) {
        long[] shares = new long[members.size()];
        long[] remainders = new long[shares.length];
        long spare = hours;
        long ahead = hoursFirst <= hours ? hoursFirst : 0;
        for (int i = 0; i < shares.length; i++) {
            long own = ahead > 0 ? members.get(i).hoursFirst : 0;
            long weighted = (hours - ahead) * (members.get(i).hoursLeft - own);
            shares[i] = own + weighted / Math.max(1, hoursLeft - ahead);
            remainders[i] = weighted % Math.max(1, hoursLeft - ahead);
            spare -= shares[i];
        }
        IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -remainders[i]))
                .limit(spare)
                .forEach(i -> shares[i]++);
        return shares;
    }
}
