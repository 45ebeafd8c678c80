package org.trda.core.estimation.posterior;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The estimator: every module's posterior, given the evidence on all of them. Modules with a guess form one pool, and those
 * with only a log another, since the errors of the one kind say nothing about the other. Work is done when first asked for.
 */
public final class SystemEstimate {
    private final List<Evidence> evidence;
    private final Map<Boolean, Pool> pools = new ConcurrentHashMap<>();
    private final Map<Integer, Posterior> posteriors = new ConcurrentHashMap<>();
    private final Map<Double, SystemEstimate> earlier = new ConcurrentHashMap<>();

    public SystemEstimate(List<Evidence> evidence) {
        this.evidence = List.copyOf(evidence);
    }

    public List<Evidence> evidence() {
        return evidence;
    }

    public Posterior posterior(int module) {
        Evidence own = evidence.get(module);
        Pool pool = pools.computeIfAbsent(own.guessed(), this::pool);
        return posteriors.computeIfAbsent(module, index -> new Posterior(own, pool));
    }

    public List<Posterior> posteriors() {
        return IntStream.range(0, evidence.size()).mapToObj(this::posterior).toList();
    }

    /** What was known after this share of each module's log. */
    public SystemEstimate upTo(double share) {
        return earlier.computeIfAbsent(
                share,
                key -> new SystemEstimate(
                        evidence.stream().map(one -> one.upTo(share)).toList()));
    }

    private Pool pool(Boolean guessed) {
        return Pool.of(evidence.stream()
                .filter(one -> one.guessed() == guessed.booleanValue())
                .toList());
    }
}
