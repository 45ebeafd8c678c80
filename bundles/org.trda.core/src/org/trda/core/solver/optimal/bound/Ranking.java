package org.trda.core.solver.optimal.bound;

import java.util.Arrays;

/** Orders indices by their keys without boxing them, since the relaxations do so in every cell. */
final class Ranking {
    private Ranking() {}

    /** Keys count to the precision of a float, and ties go by index. */
    static int[] rising(double[] keys) {
        long[] packed = new long[keys.length];
        for (int i = 0; i < keys.length; i++) {
            int bits = Float.floatToIntBits((float) keys[i]);
            packed[i] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | i;
        }
        Arrays.sort(packed);
        int[] order = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            order[i] = (int) packed[i];
        }
        return order;
    }
}
