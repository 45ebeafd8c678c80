package org.trda.core.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Synthetic structures for property tests. */
public final class RandomStructures {
    private RandomStructures() {}

    /** Series, parallel and k-of-n groups, freely nested, over modules 0 to {@code modules - 1}. */
    public static Structure nested(RandomGenerator random, int modules) {
        return nested(random, 0, modules);
    }

    private static Structure nested(RandomGenerator random, int from, int to) {
        if (to - from == 1) {
            return new Structure.Leaf(from);
        }
        List<Structure> members = new ArrayList<>();
        int start = from;
        while (start < to) {
            int end = start + 1 + random.nextInt(Math.min(to - start, to - from - 1));
            members.add(nested(random, start, end));
            start = end;
        }
        return switch (random.nextInt(3)) {
            case 0 -> new Structure.Series(members);
            case 1 -> new Structure.Parallel(1, members);
            default -> new Structure.Parallel(1 + random.nextInt(members.size()), members);
        };
    }
}
