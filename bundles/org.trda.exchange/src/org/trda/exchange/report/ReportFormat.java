package org.trda.exchange.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.trda.core.solver.Progress;
import org.trda.exchange.table.Csv;

/** The forms of a report. A file's extension chooses among them. */
public enum ReportFormat {
    HTML,
    XLSX,
    CSV;

    public static Optional<ReportFormat> of(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Arrays.stream(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
    }

    /** With its dot. */
    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** The page's charts take many solves, so keep this off the UI thread. */
    public byte[] write(Report report, Progress progress) {
        return switch (this) {
            case HTML -> HtmlPage.of(report, progress);
            case XLSX -> PlanWorkbook.of(report);
            case CSV -> Csv.toFile(PlanCsv.of(report.plan()));
        };
    }
}
