package org.trda.bench.runner;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.bench.discovery.DiscoveryBenchmark;
import org.trda.bench.forecast.ForecastBenchmark;
import org.trda.bench.phases.PhasesBenchmark;
import org.trda.bench.replanning.ConfidenceBenchmark;
import org.trda.bench.replanning.ReplanningBenchmark;
import org.trda.bench.replanning.SpeedBenchmark;
import org.trda.bench.scip.ScipBenchmark;
import org.trda.bench.size.SizeBenchmark;
import org.trda.bench.solver.FrontBenchmark;
import org.trda.bench.solver.GapBenchmark;
import org.trda.bench.solver.ScaleBenchmark;
import org.trda.bench.tracker.TrackerBenchmark;

/** Runs the named benchmarks, or all. Exit status: 0 where every target holds, 1 where one is missed, 2 for a wrong name. */
public final class Benchmarks {
    private record Entry(String name, String subject, Benchmark benchmark) {}

    private static final List<Entry> ALL = List.of(
            new Entry("gaps", "the optimal solver's proven gap, by kind of system", new GapBenchmark()),
            new Entry("phases", "the proven gap under first and last phases and pins", new PhasesBenchmark()),
            new Entry("front", "100-plan fronts against NSGA-II", new FrontBenchmark()),
            new Entry("scip", "the optimal solver beside SCIP, if TRDA_SCIP_PYTHON is set", new ScipBenchmark()),
            new Entry("size", "reading, saving and reporting 10,000 modules against 1,000", new SizeBenchmark()),
            new Entry("tracker", "reading an export of 200,000 rows against 20,000", new TrackerBenchmark()),
            new Entry("scale", "solving 1,000 to 50,000 modules", new ScaleBenchmark()),
            new Entry("replanning", "what replanning wins back, in simulated projects", new ReplanningBenchmark()),
            new Entry("confidence", "how often plans with a confidence reach their target", new ConfidenceBenchmark()),
            new Entry("replan-time", "the time and memory of replanning, against release 1", new SpeedBenchmark()),
            new Entry("forecast", "forecasts on real failure logs", new ForecastBenchmark()));

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> names = Stream.of(arguments).filter(word -> !isPath(word)).toList();
        List<Path> clones =
                Stream.of(arguments).filter(Benchmarks::isPath).map(Path::of).toList();
        List<Entry> all = new ArrayList<>(ALL);
        all.add(new Entry(
                "discovery", "plans from the history of the clones at each PATH", new DiscoveryBenchmark(clones)));
        if (!all.stream().map(Entry::name).toList().containsAll(names)) {
            System.err.println("Usage: trda bench [NAME...] [PATH...], where a NAME is one of");
            all.forEach(entry -> System.err.printf("  %-12s%s%n", entry.name, entry.subject));
            System.err.printf("  %-12s%s%n", "editor", "opening a large model in the workbench");
            System.exit(2);
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        Findings findings = new Findings();
        for (Entry entry : all) {
            if (names.isEmpty() || names.contains(entry.name)) {
                findings.start(entry.name, entry.subject);
                entry.benchmark.run(findings);
            }
        }
        System.exit(findings.verdict() ? 0 : 1);
    }

    private static boolean isPath(String argument) {
        return argument.contains("/") || argument.contains(File.separator) || Files.exists(Path.of(argument, ".git"));
    }
}
