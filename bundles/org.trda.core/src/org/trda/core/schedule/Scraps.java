package org.trda.core.schedule;

import java.util.Arrays;
import java.util.List;

/** A scrap is 1 to 3 hours of a module in a phase: too few to be worth setting a test up for. */
public final class Scraps {
    /** Half a working day. */
    private static final int LEAST_HOURS = 4;

    /** The furthest that a share, or the sum of the first so many shares, is moved. It spans two scraps. */
    private static final int REACH = 2 * LEAST_HOURS;

    private static final int STATES = 2 * REACH + 1;

    // A scrap is worse than any deferral, and a deferred hour worse than hours that only change hands.
    private static final long DEFERRAL_COST = 1L << 24;
    private static final long SCRAP_COST = 1L << 32;
    private static final long UNREACHED = Long.MAX_VALUE / 2;

    /** So many of a total's hours for now, and the range in which that may move. */
    record Share(long hours, long least, long most, long total) {
        /** The scraps that a cut there would make. A total that is one itself counts only if it is cut. */
        private int scrapsAt(long cut) {
            return cut == 0 || cut == total || least == most
                    ? 0
                    : (isScrap(cut) ? 1 : 0) + (isScrap(total - cut) ? 1 : 0);
        }

        private long costOfMoving(int by) {
            return hours + by < least || hours + by > most ? UNREACHED : SCRAP_COST * scrapsAt(hours + by) + by * by;
        }

        long nearestTidy() {
            int best = 0;
            for (int by = REACH; by >= -REACH && costOfMoving(0) > 0; by--) {
                best = costOfMoving(by) < costOfMoving(best) ? by : best;
            }
            return hours + best;
        }
    }

    private Scraps() {}

    public static boolean isScrap(long hours) {
        return hours > 0 && hours < LEAST_HOURS;
    }

    /**
     * The nearest shares with the fewest scraps, by dynamic programming over how far their running sum has moved.
     *
     * @param deferrable by how much their sum may fall; it never rises
     */
    static long[] avoid(List<Share> shares, long deferrable) {
        long[] hours = shares.stream().mapToLong(Share::hours).toArray();
        if (shares.stream().allMatch(share -> share.costOfMoving(0) == 0)) {
            return hours;
        }
        byte[][] moves = new byte[hours.length][STATES];
        long[] costs = new long[STATES];
        Arrays.setAll(costs, state -> state == REACH ? 0 : UNREACHED);
        for (int i = 0; i < hours.length; i++) {
            costs = step(costs, shares.get(i), moves[i]);
        }
        int state = REACH;
        for (int lower = REACH - 1; lower >= 0 && REACH - lower <= deferrable; lower--) {
            state = costs[lower] + DEFERRAL_COST * (state - lower) < costs[state] ? lower : state;
        }
        for (int i = hours.length - 1; i >= 0; i--) {
            hours[i] += moves[i][state];
            state -= moves[i][state];
        }
        return hours;
    }

    private static long[] step(long[] costs, Share share, byte[] moves) {
        long[] next = new long[STATES];
        Arrays.fill(next, UNREACHED);
        for (int by = -REACH; by <= REACH; by++) {
            long own = share.costOfMoving(by);
            for (int to = Math.max(0, by); own < UNREACHED && to < STATES + Math.min(0, by); to++) {
                if (costs[to - by] + own < next[to]) {
                    next[to] = costs[to - by] + own;
                    moves[to] = (byte) by;
                }
            }
        }
        return next;
    }
}
