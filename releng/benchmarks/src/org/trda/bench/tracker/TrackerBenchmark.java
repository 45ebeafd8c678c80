package org.trda.bench.tracker;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;

/** Reading a synthetic export of 200,000 rows against one of 20,000, from the file to the logs, in a 512 MB heap. */
public final class TrackerBenchmark implements Benchmark {
    private static final int SMALL = 20_000;
    private static final int LARGE = 200_000;
    private static final int MOST_RATIO = 13;

    @Override
    public void run(Findings findings) throws IOException, InterruptedException {
        Path small = Files.createTempFile("trda-export", "");
        Path large = Files.createTempFile("trda-export", "");
        try {
            for (SyntheticExport export : SyntheticExport.values()) {
                measure(export, small, large, findings);
            }
        } finally {
            Files.delete(small);
            Files.delete(large);
        }
    }

    private static void measure(SyntheticExport export, Path small, Path large, Findings findings)
            throws IOException, InterruptedException {
        export.write(small, SMALL);
        long bugs = export.write(large, LARGE);
        Process timing = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ExportTiming.class.getName(),
                        small.toString(),
                        large.toString())
                .redirectError(Redirect.INHERIT)
                .start();
        String[] printed = new String(timing.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\\s+");
        boolean right = timing.waitFor() == 0 && Long.parseLong(printed[2]) == bugs;
        findings.target(
                right,
                "%s of %,d rows and %d MB gives its %,d bugs in a 512 MB heap",
                export.label,
                LARGE,
                Files.size(large) >> 20,
                bugs);
        if (right) {
            double smallTime = Double.parseDouble(printed[1]);
            double largeTime = Double.parseDouble(printed[3]);
            findings.target(
                    largeTime <= MOST_RATIO * smallTime,
                    "that takes %.1f s, and %,d rows %.2f s: %.1f times as long (at most %d)",
                    largeTime,
                    SMALL,
                    smallTime,
                    largeTime / smallTime,
                    MOST_RATIO);
        }
    }
}
