package org.trda.bench.forecast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trda.core.estimation.FailureLog;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.table.Tables;

/**
 * The logs in the files of one folder, each sheet of a workbook being one.
 *
 * @param leftOut the files and sheets that hold no log, or one of too few failures to forecast
 */
record RealLogs(List<FailureLog> logs, List<String> leftOut) {
    private static final int FEWEST_FAILURES = 10;

    static RealLogs in(Path folder) throws IOException, InputException {
        RealLogs found = new RealLogs(new ArrayList<>(), new ArrayList<>());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(one -> one.toString().matches(".*\\.(csv|xlsx)"))
                    .sorted()
                    .toList()) {
                List<Sheet> sheets = Tables.read(file, ReadOptions.DETECT);
                for (Sheet sheet : sheets) {
                    found.add(
                            sheet,
                            sheets.size() > 1
                                    ? sheet.name()
                                    : file.getFileName().toString());
                }
            }
        }
        return found;
    }

    private void add(Sheet sheet, String name) {
        try {
            FailureLog log = FailureLogs.read(List.of(sheet), LogOptions.DETECT)
                    .logs()
                    .getFirst()
                    .log();
            if (log.failures() >= FEWEST_FAILURES) {
                logs.add(log);
            } else {
                leftOut.add(name + " (too few failures)");
            }
        } catch (InputException refused) {
            leftOut.add(name + " (refused as a log)");
        }
    }
}
