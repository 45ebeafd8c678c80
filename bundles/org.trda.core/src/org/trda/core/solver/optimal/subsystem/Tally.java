package org.trda.core.solver.optimal.subsystem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;

/**
 * A limit on how many modules of a subsystem's outermost group get more hours than their thresholds. Among many like
 * members, a limit on one only makes another take its place; a limit on their number does not.
 *
 * @param thresholds for each block; infinite for all but those modules
 */
public record Tally(double[] thresholds, int least, int most) {
    public static final Tally NONE = new Tally(new double[0], 0, 0);

    /** Two safeties this far apart are those of a module left alone and of a module tested. */
    public static final double DISTINCT = 0.3;

    /** A module whose testing stops where its cost soars gains less safety than this. */
    private static final double HALF_TESTED = 1.75;

    /** Fewer modules than this are quicker to try in every combination. */
    private static final int CROWD = 7;

    /** Modules whose spans differ by more than this factor do not take each other's place. */
    private static final double ALIKE = 3;

    /** More than this make the choice of those that pass too slow, as its work goes with their square. */
    private static final int THRONG = 64;

    /** Whether this block is a module of the outermost group, and one of so many like it that counting them pays. */
    public static boolean suits(Subsystem part, int block) {
        if (part.kind[block] != Kind.MODULE || part.parent[block] != part.root || part.kind[part.root] == Kind.ALL) {
            return false;
        }
        int[] members = part.members[part.root];
        int alike = 0;
        for (int member : members) {
            double ratio = part.span[member] / part.span[block];
            alike += part.kind[member] == Kind.MODULE && ratio < ALIKE && ratio > 1 / ALIKE ? 1 : 0;
        }
        return alike >= Math.max(CROWD, 0.75 * members.length) && members.length <= THRONG;
    }

    /**
     * The risk that parts a weak module from a strong one, given their safeties. Most is spent on the first of the safety,
     * so it lies near the weak end; but where one strong module can do for the group, it lies over the half-tested too.
     */
    public static double knee(Subsystem part, double weak, double strong) {
        boolean alone = part.needed[part.root] == 1 && strong > weak + 2 * HALF_TESTED;
        double low = Math.sqrt(Math.max(weak, strong / 100) * strong);
        return Levels.flip(alone ? weak + HALF_TESTED : Math.min(low, weak + HALF_TESTED));
    }

    /**
     * A tally that counts two plans apart, or none: over all modules of one plan where the other has a far safer one, and
     * else at the lowest level where they differ.
     */
    public static Tally parting(Subsystem part, double[] one, double[] other) {
        double[] first = sortedSafeties(part, one);
        double[] second = sortedSafeties(part, other);
        int top = first.length - 1;
        boolean towers = Math.max(first[top], second[top]) > 2 * Math.min(first[top], second[top]) + DISTINCT;
        for (int i = towers ? top : 0; i <= top; i++) {
            if (Math.abs(first[i] - second[i]) > DISTINCT) {
                return at(part, knee(part, Math.min(first[i], second[i]), Math.max(first[i], second[i])));
            }
        }
        return NONE;
    }

    private static double[] sortedSafeties(Subsystem part, double[] hours) {
        Draft plan = new Draft(part).load(hours);
        return IntStream.of(part.members[part.root])
                .filter(member -> part.kind[member] == Kind.MODULE)
                .mapToDouble(member -> plan.safety[member])
                .sorted()
                .toArray();
    }

    /** Any count, with the thresholds where each module falls below this risk. */
    public static Tally at(Subsystem part, double risk) {
        double[] thresholds = new double[part.size];
        Arrays.fill(thresholds, Double.POSITIVE_INFINITY);
        for (int member : part.members[part.root]) {
            if (part.kind[member] == Kind.MODULE) {
                double tooFew = part.least[member] - 1;
                double enough = part.most[member] + 1;
                while (enough - tooFew > 1) {
                    double middle = Math.floor((tooFew + enough) / 2);
                    if (part.missionRisk(member, middle) < risk) {
                        enough = middle;
                    } else {
                        tooFew = middle;
                    }
                }
                thresholds[member] = tooFew;
            }
        }
        return new Tally(thresholds, 0, part.members[part.root].length);
    }

    public boolean exists() {
        return thresholds.length > 0;
    }

    /** How many modules pass with these hours. */
    public int of(double[] hours) {
        int count = 0;
        for (int v = 0; v < thresholds.length; v++) {
            count += hours[v] > thresholds[v] ? 1 : 0;
        }
        return count;
    }

    public Tally between(int from, int to) {
        return new Tally(thresholds, Math.max(least, from), Math.min(most, to));
    }

    boolean allows(int from, int to) {
        return Math.max(least, from) <= Math.min(most, to);
    }

    boolean contains(Tally other) {
        return !exists() || thresholds == other.thresholds && least <= other.least && other.most <= most;
    }
}
