package org.trda.bench.replanning;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** The trials of one scenario, with the seeds from 1 up. */
record Tally(List<Trial> trials) {
    static Tally of(Scenario scenario, int runs) {
        return new Tally(LongStream.rangeClosed(1, runs)
                .parallel()
                .mapToObj(seed -> Trial.run(scenario, seed))
                .toList());
    }

    double mean(ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElseThrow();
    }

    double share(Predicate<Trial> test) {
        return mean(trial -> test.test(trial) ? 1 : 0);
    }

    double medianWidth() {
        return trials.stream().mapToDouble(Trial::lastWidth).sorted().toArray()[trials.size() / 2];
    }

    double recovered() {
        return mean(Trial::gain) / mean(Trial::loss);
    }

    /** The standard error of a ratio of means, by the delta method. */
    double recoveredError() {
        double ratio = recovered();
        return Math.sqrt(mean(trial -> Math.pow(trial.gain() - ratio * trial.loss(), 2)) / trials.size())
                / mean(Trial::loss);
    }
}
