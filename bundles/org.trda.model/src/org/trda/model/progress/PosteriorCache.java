package org.trda.model.progress;

import java.util.LinkedHashMap;
import java.util.Optional;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Posterior;
import org.trda.core.growth.Growth;

/** The posteriors last asked for. Views ask for every module's after every edit, each time on a new copy of the model. */
final class PosteriorCache {
    /** In stretches and grid cells, of some 50 bytes each: room for two posteriors of each of 10,000 modules. */
    private static final long ROOM = 1_000_000;

    private static final int CELLS_PER_POSTERIOR = 40;

    private record Inputs(Growth prior, double uncertainty, FailureLog log) {
        long size() {
            return log.stretches().size() + CELLS_PER_POSTERIOR;
        }
    }

    private final LinkedHashMap<Inputs, Posterior> byUse = new LinkedHashMap<>();
    private long size;

    Posterior get(Growth prior, double uncertainty, FailureLog log) {
        if (log.stretches().isEmpty()) {
            return Posterior.of(prior, uncertainty, log);
        }
        Inputs inputs = new Inputs(prior, uncertainty, log);
        Posterior posterior = find(inputs).orElseGet(() -> Posterior.of(prior, uncertainty, log));
        keep(inputs, posterior);
        return posterior;
    }

    private synchronized Optional<Posterior> find(Inputs inputs) {
        return Optional.ofNullable(byUse.get(inputs));
    }

    private synchronized void keep(Inputs inputs, Posterior posterior) {
        size += byUse.containsKey(inputs) ? 0 : inputs.size();
        byUse.putLast(inputs, posterior);
        while (size > ROOM) {
            size -= byUse.pollFirstEntry().getKey().size();
        }
    }
}
