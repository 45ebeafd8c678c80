package org.trda.bench.tracker;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogFiles;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;

/** In a Java of its own, reads some files in turns. Prints the failures and the least seconds of each. */
public final class ExportTiming {
    private static final int ROUNDS = 3;

    private ExportTiming() {}

    public static void main(String[] files) throws InputException {
        LogOptions options = LogOptions.DETECT.with(new LogOptions.Calendar(8.0, null, null, null));
        long[] failures = new long[files.length];
        double[] seconds = new double[files.length];
        Arrays.fill(seconds, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            for (int at = 0; at < files.length; at++) {
                long start = System.nanoTime();
                List<Sheet> sheets =
                        LogFiles.read(Path.of(files[at]), files[at], ReadOptions.DETECT, List.of(), Progress.NONE);
                failures[at] = FailureLogs.read(sheets, options).logs().stream()
                        .mapToLong(log -> log.log().failures())
                        .sum();
                seconds[at] = Math.min(seconds[at], (System.nanoTime() - start) / 1e9);
            }
        }
        for (int at = 0; at < files.length; at++) {
            System.out.println(failures[at] + " " + seconds[at]);
        }
    }
}
