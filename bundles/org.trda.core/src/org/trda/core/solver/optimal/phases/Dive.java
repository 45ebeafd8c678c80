package org.trda.core.solver.optimal.phases;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trda.core.solver.Progress;
import org.trda.core.solver.optimal.phases.pricing.Pool;
import org.trda.core.solver.optimal.phases.pricing.Quote;

/**
 * Looks for a blend that rounds well. It settles one torn part after another on the kind of plan that leaves the master
 * best off, and now and then prices the parts near the plans that they have, so that they can take up the difference.
 */
final class Dive {
    private static final int MOST_STEPS = 40;

    /** How often the parts are priced in a dive. */
    private static final int ROUNDS = 3;

    /** Pricing near a known plan takes little work. */
    private static final long ALLOWANCE = 10_000;

    private final PhaseRows rows;
    private final double scale;
    private final double gap;
    private final Progress progress;
    private Master master;
    private long work;

    /** @param gap what the objective is wanted to within */
    Dive(PhaseRows rows, Master start, double scale, double gap, Progress progress) {
        this.rows = rows;
        this.scale = scale;
        this.gap = gap;
        this.progress = progress;
        master = start;
    }

    Master run() {
        if (settle()) {
            for (int round = 0; round < ROUNDS; round++) {
                List<Pool> near = IntStream.range(0, master.pools.size())
                        .mapToObj(part -> master.pools.get(part).near(master.heaviest(part)))
                        .toList();
                Quote quote = Quote.of(near, master.prices, gap / 4, ALLOWANCE, progress);
                work += quote.work();
                master = solve(quote.pools());
                settle();
            }
        }
        return master;
    }

    /** Tells whether any part was torn. */
    private boolean settle() {
        for (int step = 0; step < MOST_STEPS; step++) {
            progress.checkCancelled();
            Optional<Master.Tear> tear = master.worstTear().filter(worst -> worst.loss() > gap / 4);
            if (tear.isEmpty()) {
                return step > 0;
            }
            master = tear.get().sides().stream()
                    .map(side -> solve(master.poolsWith(tear.get().part(), side.near(side.cheapest(master.prices)))))
                    .min(Comparator.comparingDouble(Master::value))
                    .orElseThrow();
        }
        return true;
    }

    private Master solve(List<Pool> pools) {
        Master next = new Master(rows, pools, master.rowPrices, scale, gap);
        work += next.work();
        return next;
    }

    long work() {
        return work;
    }
}
