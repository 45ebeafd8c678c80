package org.trda.bench.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The seconds that single calls of a JMH method take, one after another in fresh JVMs with a 512 MB heap.
 *
 * @param cold the median of each JVM's first call
 * @param warm the median of the later half of the calls
 */
record Shots(double cold, double warm) {
    static Shots of(Class<?> owner, String method, int modules, int machines, int calls) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(owner.getName() + "." + method + "$")
                .param("modules", String.valueOf(modules))
                .mode(Mode.SingleShotTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(0)
                .measurementIterations(calls)
                .forks(machines)
                .jvmArgsAppend("-Xmx512m")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        List<Double> first = new ArrayList<>();
        List<Double> later = new ArrayList<>();
        for (BenchmarkResult machine : new Runner(options).runSingle().getBenchmarkResults()) {
            List<Double> seconds = machine.getIterationResults().stream()
                    .map(call -> call.getPrimaryResult().getScore())
                    .toList();
            first.add(seconds.getFirst());
            later.addAll(seconds.subList(calls / 2, calls));
        }
        return new Shots(median(first), median(later));
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
