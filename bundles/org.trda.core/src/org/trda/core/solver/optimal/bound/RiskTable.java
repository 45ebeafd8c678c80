package org.trda.core.solver.optimal.bound;

import java.util.Arrays;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * The least risk that each group of a side-by-side subsystem can have within so many hours, whatever the cost. Entry i
 * covers the plans of at most i steps. It is exact for steps of one hour; longer steps flatter a series by one step for
 * each member after the first.
 */
public final class RiskTable {
    /** Knows nothing: every block may be perfect. */
    public static final RiskTable NONE = new RiskTable();

    /** For the tables of a whole system together, about 32 MB. */
    private static final int SYSTEM_ENTRIES = 4_000_000;

    private static final int MOST_ENTRIES = 65_536;

    /** Finer steps than this share of a curve's span gain nothing, and make sharing hours slow. */
    private static final double FINEST_STEP = 1.0 / 4096;

    private final double step;
    private final int entries;

    /** For each group; infinite where its members' least hours do not fit. */
    private final double[][] risks;

    /** For each member of a series after the first, the steps that it takes when it shares with those before it. */
    private final int[][] shares;

    private RiskTable() {
        step = 1;
        entries = 0;
        risks = new double[0][];
        shares = new int[0][];
    }

    /** Tabulates up to at least the horizon, in steps of these whole hours. */
    public RiskTable(Subsystem part, double horizon, double step, Work work) {
        this.step = step;
        entries = (int) Math.ceil(horizon / step) + 1;
        risks = new double[part.size][];
        shares = new int[part.size][];
        for (int v = 0; v < part.size; v++) {
            if (part.kind[v] != Kind.MODULE) {
                risks[v] = part.sideBySide[v] ? sideBySide(part, v, work) : inTurn(part, v, work);
            }
        }
    }

    /** A table up to at least these hours, as fine as is worth its memory. */
    public static RiskTable reaching(Subsystem part, double horizon, Work work) {
        return new RiskTable(part, horizon, stepFor(part, horizon), work);
    }

    private static double stepFor(Subsystem part, double horizon) {
        int most = Math.clamp(SYSTEM_ENTRIES / part.systemSize(), 64, MOST_ENTRIES);
        return Math.max(1, Math.ceil(Math.max(horizon / most, FINEST_STEP * part.span[part.root])));
    }

    /** Whether a table made for these hours would be little better. */
    public boolean serves(Subsystem part, double hours) {
        return hours <= (entries - 1) * step && step <= 2 * stepFor(part, hours);
    }

    /** What a group's risk does not go below within these hours. */
    public double leastRisk(int group, double hours) {
        double index = Math.ceil(hours / step);
        return index < entries ? risks[group][(int) index] : 0;
    }

    /** What a plan of the region does not go below in priced risk and hours, and the plan that comes closest. */
    public record Lowest(double bound, double[] hours) {}

    public Lowest lowest(Region region, Measures prices, Work work) {
        Subsystem part = region.part;
        double least = region.least[part.root];
        double last = Math.ceil(region.most[part.root] / step);
        double value = Double.POSITIVE_INFINITY;
        int best = -1;
        for (int i = (int) Math.min(Math.ceil(least / step), entries); i < entries && i <= last; i++) {
            double own = prices.risk() * risks[part.root][i] + prices.hours() * Math.max(least, (i - 1) * step + 1);
            if (own < value) {
                value = own;
                best = i;
            }
        }
        work.add(entries);
        double[] hours = region.least.clone();
        if (best >= 0) {
            deal(region, part.root, best, hours);
        }
        double beyond = prices.hours() * Math.max(least, (entries - 1) * step + 1);
        return new Lowest(last < entries ? value : Math.min(value, beyond), hours);
    }

    private void deal(Region region, int v, int steps, double[] hours) {
        Subsystem part = region.part;
        hours[v] = Math.clamp(steps * step, region.least[v], region.most[v]);
        int left = steps;
        for (int i = part.members[v].length - 1; i >= 0; i--) {
            int member = part.members[v][i];
            boolean shared = !part.sideBySide[v] && i > 0;
            int own = shared ? shares[member][left] : left;
            deal(region, member, own, hours);
            left -= shared ? own : 0;
        }
    }

    private double riskOf(Subsystem part, int v, int index) {
        if (part.kind[v] != Kind.MODULE) {
            return risks[v][index];
        }
        double hours = Math.min(index * step, part.most[v]);
        return hours < part.least[v] ? Double.POSITIVE_INFINITY : -part.spec(v).logReliability(hours, part.missionTime);
    }

    /** Every member may as well use all the hours. */
    private double[] sideBySide(Subsystem part, int group, Work work) {
        double[] table = new double[entries];
        Draft draft = new Draft(part);
        for (int i = 0; i < entries; i++) {
            boolean fits = true;
            for (int member : part.members[group]) {
                double risk = riskOf(part, member, i);
                fits &= risk < Double.POSITIVE_INFINITY;
                draft.setRisk(member, fits ? risk : 1);
            }
            draft.combine(group);
            table[i] = fits ? draft.risk[group] : Double.POSITIVE_INFINITY;
            work.add((long) Work.LEVEL * (1 + 2 * part.members[group].length));
        }
        return table;
    }

    private double[] inTurn(Subsystem part, int series, Work work) {
        double[] table = new double[entries];
        for (int member : part.members[series]) {
            double[] own = new double[entries];
            Arrays.setAll(own, i -> riskOf(part, member, i));
            work.add((long) Work.LEVEL * entries);
            if (member == part.members[series][0]) {
                table = own;
            } else {
                // Rounding two members' hours up to whole steps can add one step to their sum.
                HourSharing sharing = new HourSharing(table, own, step > 1 ? 1 : 0, work);
                table = sharing.risks;
                shares[member] = sharing.shares;
            }
        }
        return table;
    }
}
