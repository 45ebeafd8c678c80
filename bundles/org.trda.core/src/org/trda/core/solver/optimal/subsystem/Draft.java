package org.trda.core.solver.optimal.subsystem;

import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.structure.LogProbability;

/** A subsystem's plan while it is worked on: each block's hours, which need not be whole, and what they give. */
public final class Draft {
    /** Probabilities below this are worked out in logarithms. */
    private static final double NEAR_UNDERFLOW = 1e-200;

    public final Subsystem part;
    public final double[] hours;
    public final double[] risk;
    public final double[] safety;
    public final double[] cost;

    /** A draft whose modules have yet to be set. */
    public Draft(Subsystem part) {
        this.part = part;
        hours = new double[part.size];
        risk = new double[part.size];
        safety = new double[part.size];
        cost = new double[part.size];
    }

    /** Takes the modules' hours from an array with an entry for each block. */
    public Draft load(double[] blockHours) {
        for (int v = 0; v < part.size; v++) {
            if (part.kind[v] == Kind.MODULE) {
                setModule(v, blockHours[v]);
            } else {
                combine(v);
            }
        }
        return this;
    }

    public void setModule(int leaf, double planned) {
        if (hours[leaf] == planned && risk[leaf] > 0) {
            return;
        }
        hours[leaf] = planned;
        double missionRisk = part.missionRisk(leaf, planned);
        double reliability = Math.exp(-missionRisk);
        risk[leaf] = part.countsFaults ? part.weightedFaults(leaf, planned) : missionRisk;
        safety[leaf] = leaf == part.root || part.countsFaults ? 0 : Levels.flip(missionRisk, reliability);
        cost[leaf] = part.spec(leaf).cost().at(reliability, planned);
    }

    /** Brings a group up to date with its members. */
    public void combine(int group) {
        double risks = 0;
        double safeties = 0;
        double costs = 0;
        for (int member : part.members[group]) {
            risks += risk[member];
            safeties += safety[member];
            costs += cost[member];
        }
        hours[group] = part.hoursOf(group, hours);
        cost[group] = costs;
        if (part.kind[group] == Kind.ALL) {
            setRisk(group, risks);
        } else if (part.kind[group] == Kind.VOTE) {
            vote(group);
        } else if (safeties > NEAR_UNDERFLOW) {
            setSafety(group, safeties);
        } else {
            combineLogarithms(group);
        }
    }

    public void combineAbove(int block) {
        for (int group = part.parent[block]; group >= 0; group = part.parent[group]) {
            combine(group);
        }
    }

    public void setRisk(int block, double value) {
        risk[block] = Math.max(value, Levels.LEAST_RISK);
        safety[block] = Levels.flip(value);
    }

    private void setSafety(int block, double value) {
        safety[block] = Math.min(value, Levels.MOST_SAFETY);
        risk[block] = Levels.flip(safety[block]);
    }

    private void vote(int group) {
        int needed = part.needed[group];
        double[] working = new double[needed + 1];
        working[0] = 1;
        for (int member : part.members[group]) {
            double works = Math.exp(-risk[member]);
            double fails = Math.exp(-safety[member]);
            working[needed] += working[needed - 1] * works;
            for (int j = needed - 1; j > 0; j--) {
                working[j] = working[j] * fails + working[j - 1] * works;
            }
            working[0] *= fails;
        }
        double tooFew = 0;
        for (int j = 0; j < needed; j++) {
            tooFew += working[j];
        }
        if (tooFew < 0.5) {
            setSafety(group, -Math.log(tooFew));
        } else if (working[needed] > NEAR_UNDERFLOW) {
            setRisk(group, -Math.log(working[needed]));
        } else {
            combineLogarithms(group);
        }
    }

    private void combineLogarithms(int group) {
        setRisk(group, -LogProbability.atLeast(part.needed[group], memberLogs(group)));
    }

    /** Each member's ln r. */
    public double[] memberLogs(int group) {
        int[] members = part.members[group];
        double[] logs = new double[members.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = -risk[members[i]];
        }
        return logs;
    }

    /** Copies a block, all that is in it and all that it is in. */
    public void copy(Draft other, int block) {
        for (int v = part.first[block]; v >= 0; v = v < block ? v + 1 : part.parent[v]) {
            hours[v] = other.hours[v];
            risk[v] = other.risk[v];
            safety[v] = other.safety[v];
            cost[v] = other.cost[v];
        }
    }

    public double logOdds(int block) {
        return safety[block] - risk[block];
    }

    public Measures measures() {
        return new Measures(risk[part.root], hours[part.root], cost[part.root]);
    }

    public Column toColumn() {
        return new Column(hours.clone(), measures());
    }

    /** The work of a {@link #load}. */
    public long loadWork() {
        return (long) Work.MODULE * part.leaves.length + part.groupWork;
    }

    public static Measures total(Draft[] plan) {
        Measures total = Measures.ZERO;
        for (Draft draft : plan) {
            total = total.plus(draft.measures());
        }
        return total;
    }
}
