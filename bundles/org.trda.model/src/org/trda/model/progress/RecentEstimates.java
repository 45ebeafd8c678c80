package org.trda.model.progress;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.estimation.posterior.SystemEstimate;

/** The estimates last asked for. Views ask after every edit, each time on a new copy of the model. */
final class RecentEstimates {
    /** Today's and the last phase's, for a few open models. */
    private static final int MOST = 6;

    private final Deque<SoftReference<SystemEstimate>> byUse = new ArrayDeque<>();

    synchronized SystemEstimate get(List<Evidence> evidence) {
        for (SoftReference<SystemEstimate> reference : byUse) {
            SystemEstimate known = reference.get();
            if (known != null && known.evidence().equals(evidence)) {
                byUse.remove(reference);
                byUse.addFirst(reference);
                return known;
            }
        }
        SystemEstimate estimate = new SystemEstimate(evidence);
        byUse.addFirst(new SoftReference<>(estimate));
        if (byUse.size() > MOST) {
            byUse.removeLast();
        }
        return estimate;
    }
}
