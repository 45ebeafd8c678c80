package org.trda.core.solver.optimal.bound;

import java.util.Arrays;

/** The chances of a k-of-n group, for members that change one at a time, in order. Only positive terms are added. */
public final class Votes {
    /** Chances below this have lost digits to underflow. */
    private static final double TINY = 1e-280;

    final double[] safeties;
    private final int needed;
    private final double[] works;
    private final double[] fails;

    /** For the members from each one on: the chance that j work, and in the last place that enough do. */
    private final double[][] later;

    /** The same for the members before the current one. */
    private final double[] earlier;

    public Votes(int needed, double[] guesses) {
        this.needed = needed;
        safeties = new double[guesses.length];
        works = new double[guesses.length];
        fails = new double[guesses.length];
        later = new double[guesses.length + 1][needed + 1];
        earlier = new double[needed + 1];
        later[guesses.length][0] = 1;
        for (int i = 0; i < guesses.length; i++) {
            set(i, guesses[i]);
        }
    }

    void set(int member, double safety) {
        safeties[member] = safety;
        fails[member] = Math.exp(-safety);
        works[member] = safety < 0.1 ? -Math.expm1(-safety) : 1 - fails[member];
    }

    /** Makes the first member the current one. */
    void rewind() {
        for (int i = works.length - 1; i >= 0; i--) {
            include(later[i + 1], i, later[i]);
        }
        Arrays.fill(earlier, 0);
        earlier[0] = 1;
    }

    /** Moves on from the current member. */
    void pass(int member) {
        include(earlier, member, earlier);
    }

    private void include(double[] before, int member, double[] after) {
        after[needed] = before[needed] + before[needed - 1] * works[member];
        for (int j = needed - 1; j > 0; j--) {
            after[j] = before[j] * fails[member] + before[j - 1] * works[member];
        }
        after[0] = before[0] * fails[member];
    }

    /** The chance that the current member decides whether the group works. */
    double pivotal(int member) {
        double chance = 0;
        for (int j = 0; j < needed; j++) {
            chance += earlier[j] * later[member + 1][needed - 1 - j];
        }
        return chance;
    }

    /** The chance that the group works without the current member. */
    double spare(int member) {
        double chance = 0;
        double enough = 0;
        for (int j = 0; j <= needed; j++) {
            enough += later[member + 1][needed - j];
            chance += earlier[j] * enough;
        }
        return chance;
    }

    /** For each member, the chance that the group works without it over the chance that it decides; NaN on underflow. */
    double[] odds() {
        rewind();
        double[] odds = new double[works.length];
        for (int i = 0; i < odds.length; i++) {
            odds[i] = pivotal(i) < TINY ? Double.NaN : spare(i) / pivotal(i);
            pass(i);
        }
        return odds;
    }

    /** The tangent at the members' safeties; unusable where the group's chances underflow. */
    public Tangent tangent(double price) {
        rewind();
        double reliability = later[0][needed];
        double failure = 0;
        for (int j = 0; j < needed; j++) {
            failure += later[0][j];
        }
        double constant = price * (failure < 0.5 ? -Math.log1p(-failure) : -Math.log(reliability));
        double[] weights = new double[works.length];
        for (int i = 0; i < works.length; i++) {
            weights[i] = price * (pivotal(i) * fails[i] / reliability);
            constant += weights[i] * safeties[i];
            pass(i);
        }
        boolean underflows = reliability < TINY || failure < TINY;
        return new Tangent(underflows ? Double.POSITIVE_INFINITY : constant, 0, weights, safeties.clone());
    }
}
