package org.trda.core.solver.optimal.phases.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.schedule.Part;

/**
 * Pairs of members of a flat group of which, in some best plan, the first has at least the free hours of the second, or
 * else its most. Cells that break this need no search. It holds between twins, which can swap their hours. Where cost has
 * no price, it holds for a side-by-side member that is free wherever the other is, since it can ride along.
 */
final class Dominance {
    private record Pair(int leader, int follower) {}

    private final Part part;
    private final Box box;
    private final List<Pair> pairs = new ArrayList<>();

    Dominance(Part part, Box box, Prices prices, TimeModel time) {
        this.part = part;
        this.box = box;
        int members = part.problem().structure().members().size() == part.size() ? part.size() : 0;
        boolean ridesFree = part.isSideBySide() && prices.cost() == 0;
        for (int i = 0; i < members; i++) {
            for (int j = 0; j < members; j++) {
                if (i != j
                        && time.isNoDearer(i, j)
                        && (ridesFree || i < j && time.isNoDearer(j, i) && areTwins(i, j))) {
                    pairs.add(new Pair(i, j));
                }
            }
        }
    }

    private boolean areTwins(int first, int second) {
        ModuleSpec one = part.module(first);
        ModuleSpec other = part.module(second);
        return one.growth().equals(other.growth())
                && one.cost().equals(other.cost())
                && one.hoursTested() == other.hoursTested()
                && one.usage() == other.usage()
                && (one.weight() == other.weight() || !part.problem().goal().countsFaults())
                && pinned(first) == pinned(second)
                && box.least()[first] == box.least()[second]
                && box.most()[first] == box.most()[second];
    }

    private long pinned(int module) {
        return part.module(module).phases().pinnedTotal();
    }

    /** Narrows a cell's ranges in place, and tells whether any plan is left in it. */
    boolean narrow(Box cell) {
        long[] least = cell.least();
        long[] most = cell.most();
        for (Pair pair : pairs) {
            int leader = pair.leader;
            int follower = pair.follower;
            long lead = pinned(leader) - pinned(follower);
            least[leader] = Math.max(least[leader], Math.min(box.most()[leader], least[follower] + lead));
            if (most[leader] < box.most()[leader]) {
                most[follower] = Math.min(most[follower], most[leader] - lead);
            }
        }
        return IntStream.range(0, least.length).allMatch(i -> least[i] <= most[i]);
    }
}
