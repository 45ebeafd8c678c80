package org.trda.core.solver.optimal.phases.pricing;

import java.util.List;
import org.trda.core.solver.Progress;

/**
 * What pricing found, for one part or for all.
 *
 * @param pools with the best proposals found
 * @param value their priced value
 * @param bound no plans in the pools' boxes have a lower one
 */
public record Quote(List<Pool> pools, double value, double bound, long work) {
    /** With fewer modules, handing the parts to other cores takes longer than it saves. */
    private static final int PARALLEL_MODULES = 30;

    /**
     * Prices every part. They do not depend on each other, so neither does the result on the number of cores.
     *
     * @param allowance the work for each module
     */
    public static Quote of(List<Pool> pools, Prices prices, double tolerance, long allowance, Progress progress) {
        int modules = pools.stream().mapToInt(pool -> pool.part().size()).sum();
        List<Quote> quotes = (modules < PARALLEL_MODULES ? pools.stream() : pools.parallelStream())
                .map(pool -> new PartPricing(
                                pool, prices, tolerance * pool.part().size() / modules)
                        .run(allowance * pool.part().size(), progress))
                .toList();
        return new Quote(
                quotes.stream().map(quote -> quote.pools.getFirst()).toList(),
                quotes.stream().mapToDouble(Quote::value).sum(),
                quotes.stream().mapToDouble(Quote::bound).sum(),
                quotes.stream().mapToLong(Quote::work).sum());
    }
}
