package org.trda.bench;

/** A measurement with targets. Timings are judged as ratios within one run, never against the clock. */
@FunctionalInterface
public interface Benchmark {
    void run(Findings findings) throws Exception;
}
