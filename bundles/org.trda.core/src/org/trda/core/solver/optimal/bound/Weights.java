package org.trda.core.solver.optimal.bound;

import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.structure.LogProbability;
import org.trda.core.structure.Pivots;

/**
 * A linear lower bound on a subsystem's priced risk, throughout a region: a constant, plus for each module a weight on
 * its risk, minus a weight on its safety. Each group hands its own weights down to its members, by a tangent where its
 * level is convex in theirs and by a chord where it is concave. Any guesses give a valid bound; good ones a close one.
 */
public final class Weights {
    /** Guessed log odds stay above this, so that weights stay finite. */
    static final double LEAST_LOG_ODDS = -400;

    private static final double LEAST_VOTER_LOG_ODDS = -30;

    final double[] onRisk;
    final double[] onSafety;

    /** The most and the least reliable that each block can be in the region. */
    public final Draft best;

    public final Draft worst;

    double constant;

    /** The sum of the sizes of the constant's terms, to which its rounding error is proportional. */
    double magnitude;

    private final Subsystem part;
    private final RiskTable table;
    private final Draft guessed;

    /** For a member of a k-of-n group, the chance that it has failed where the group has. */
    private final double[] blame;

    /** For a member of a k-of-n group, the weight on the group's safety. */
    private final double[] voteWeight;

    public Weights(Subsystem part, RiskTable table) {
        this.part = part;
        this.table = table;
        onRisk = new double[part.size];
        onSafety = new double[part.size];
        blame = new double[part.size];
        voteWeight = new double[part.size];
        best = new Draft(part);
        worst = new Draft(part);
        guessed = new Draft(part);
    }

    /** Works out each block's range of reliability from the region's corners, and tells whether any plan is left. */
    public boolean enter(Region region) {
        for (int v = 0; v < part.size; v++) {
            if (part.kind[v] == Kind.MODULE) {
                best.setModule(v, region.most[v]);
                worst.setModule(v, region.least[v]);
                continue;
            }
            best.combine(v);
            worst.combine(v);
            double leastRisk = Math.max(region.leastRisk[v], table.leastRisk(v, region.most[v]));
            if (best.risk[v] < leastRisk) {
                best.setRisk(v, leastRisk);
            }
            if (worst.risk[v] > region.mostRisk[v]) {
                worst.setRisk(v, region.mostRisk[v]);
            }
            if (best.risk[v] > worst.risk[v] * (1 + 1e-9)) {
                return false;
            }
        }
        return true;
    }

    /** Moves guessed log odds into the block's range. */
    public double plausible(int block, double logOdds) {
        return Math.max(Math.min(Math.max(logOdds, worst.logOdds(block)), best.logOdds(block)), LEAST_LOG_ODDS);
    }

    /** Sets the weights for a guess at each block's log odds, and tells whether they are small enough to add up. */
    public boolean set(double riskPrice, double[] guesses) {
        constant = 0;
        magnitude = 0;
        onRisk[part.root] = riskPrice;
        for (int v = part.root; v >= 0; v--) {
            switch (part.kind[v]) {
                case ALL -> handDown(v, onRisk[v] + chord(v), 0);
                case ANY -> handDown(v, 0, onSafety[v] + tangent(v, guesses[v]));
                case VOTE -> weighVoters(v, guesses);
                case MODULE -> {}
            }
            if (!(onRisk[v] + onSafety[v] + magnitude < 1e270)) {
                return false;
            }
        }
        return true;
    }

    private void handDown(int group, double riskWeight, double safetyWeight) {
        for (int member : part.members[group]) {
            onRisk[member] = riskWeight;
            onSafety[member] = safetyWeight;
        }
    }

    private void add(double term) {
        constant += term;
        magnitude += Math.abs(term);
    }

    /** Safety is convex in risk, so it lies under its chord. Returns the weight on risk that this amounts to. */
    private double chord(int v) {
        double slope = chordSlope(v);
        add(-onSafety[v] * (best.safety[v] + slope * best.risk[v]));
        return onSafety[v] * slope;
    }

    private double chordSlope(int v) {
        double width = worst.risk[v] - best.risk[v];
        return width > 1e-7 * worst.risk[v] ? Math.min((best.safety[v] - worst.safety[v]) / width, 1e200) : 0;
    }

    /** Risk is convex in safety, so it lies over its tangent. Returns the weight on safety that this amounts to. */
    private double tangent(int v, double logOdds) {
        if (onRisk[v] == 0) {
            return 0;
        }
        double slope = Math.exp(-logOdds);
        double rest = Math.log1p(logOdds > 0 ? slope : 1 / slope);
        add(onRisk[v] * (Math.max(-logOdds, 0) + rest + slope * (Math.max(logOdds, 0) + rest)));
        return onRisk[v] * slope;
    }

    /**
     * Jensen's inequality over the states in which the group has failed: ln Q is at least its guessed value plus the
     * change in each member's {@link #term}. A term is concave in the member's safety, so it lies over its chord.
     */
    private void weighVoters(int group, double[] guesses) {
        int[] voters = part.members[group];
        for (int voter : voters) {
            guessed.setRisk(voter, Levels.safetyAt(-Math.max(guesses[voter], LEAST_VOTER_LOG_ODDS)));
        }
        guessed.combine(group);
        double safety = guessed.safety[group];
        if (safety >= Levels.MOST_SAFETY || guessed.logOdds(group) < LEAST_LOG_ODDS) {
            // Out of the range of doubles, only the best corner is sure.
            add(onRisk[group] * best.risk[group]);
            add(-onSafety[group] * best.safety[group]);
            handDown(group, 0, 0);
            return;
        }
        double weight = onSafety[group] + tangent(group, guessed.logOdds(group));
        double[] pivots = Pivots.logChances(part.needed[group], guessed.memberLogs(group));
        add(-weight * safety);
        for (int i = 0; i < voters.length; i++) {
            int v = voters[i];
            double logBlame = LogProbability.sum(0, pivots[i] - guessed.risk[v] + safety) - guessed.safety[v];
            blame[v] = Math.min(1, Math.exp(logBlame));
            voteWeight[v] = weight;
            double slope = termSlope(v);
            add(weight * (blame[v] * guessed.safety[v] + (1 - blame[v]) * guessed.risk[v]));
            add(weight * (term(v, worst) + slope * worst.safety[v]));
            magnitude += weight * (best.safety[v] + guessed.safety[v] + guessed.risk[v] + 40);
            onRisk[v] = 0;
            onSafety[v] = weight * slope;
        }
    }

    /** π·ln q + (1 − π)·ln r for a member's blame π. Past its peak, at q = π, it stays level: Q never falls with q. */
    private double term(int voter, Draft levels) {
        double share = blame[voter];
        if (share > 0 && levels.safety[voter] <= -Math.log(share)) {
            return share == 1 ? 0 : share * Math.log(share) + (1 - share) * Math.log1p(-share);
        }
        return share == 0 ? 0 : -share * levels.safety[voter] - (1 - share) * levels.risk[voter];
    }

    private double termSlope(int voter) {
        double width = best.safety[voter] - worst.safety[voter];
        return width > 0 ? Math.clamp((term(voter, worst) - term(voter, best)) / width, 0, 1) : 0;
    }

    /** How much the chords over this block's range take off the bound at a plan. */
    public double chordLoss(int v, Draft plan) {
        double loss = 0;
        if (part.kind[v] == Kind.ALL) {
            loss += onSafety[v] * (best.safety[v] - chordSlope(v) * (plan.risk[v] - best.risk[v]) - plan.safety[v]);
        }
        if (v != part.root && part.kind[part.parent[v]] == Kind.VOTE) {
            double chord = term(v, worst) - termSlope(v) * (plan.safety[v] - worst.safety[v]);
            loss += voteWeight[v] * (term(v, plan) - chord);
        }
        return loss;
    }

    /** A module's share of the priced bound, but for its hours. */
    public double value(int leaf, double risk, double safety, double pricedCost) {
        return onRisk[leaf] * risk - onSafety[leaf] * safety + pricedCost;
    }
}
