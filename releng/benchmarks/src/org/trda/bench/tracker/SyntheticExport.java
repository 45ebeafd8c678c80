package org.trda.bench.tracker;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;

/** Synthetic exports of 80 components over four years, with a description of about 1,500 characters in each row. */
enum SyntheticExport {
    JIRA("a Jira export") {
        @Override
        void start(Writer out) throws IOException {
            out.write("Summary,Issue key,Issue id,Issue Type,Status,Project name,Priority,Resolution,Assignee,Created,"
                    + "Updated,Resolved,Component/s,Component/s,Votes,Labels,Description,Comment"
                    + ",Custom field (Unused)".repeat(UNUSED_COLUMNS) + ",Rank\r\n");
        }

        @Override
        void row(Writer out, Report report) throws IOException {
            String date = JIRA_DATE.format(report.created);
            out.write(String.join(
                    ",",
                    "Report " + report.number,
                    "S-" + report.number,
                    String.valueOf(100_000 + report.number),
                    report.bug ? "Bug" : "Story",
                    "Done,Shop,Medium",
                    report.duplicate ? "Duplicate" : "Fixed",
                    "user" + report.number % 200,
                    date,
                    JIRA_DATE.format(report.created.plusDays(3)),
                    JIRA_DATE.format(report.created.plusDays(2)),
                    "Part " + report.component + ",,0,backend",
                    "\"" + report.description.replace("\"", "\"\"") + "\"",
                    "\"" + date + ";ada;Seen again, see " + report.number + "\"" + ",".repeat(UNUSED_COLUMNS),
                    "0|i" + report.number + ":\r\n"));
        }
    },
    GITHUB("GitHub's JSON") {
        @Override
        void start(Writer out) throws IOException {
            out.write("[");
        }

        @Override
        void row(Writer out, Report report) throws IOException {
            String link = "\"https://example.org/shop/shop/issues/" + report.number + "\"";
            out.write((report.number == 0 ? "" : ",\n") + "{\"url\":" + link + ",\"html_url\":" + link + ",\"id\":"
                    + (100_000 + report.number) + ",\"number\":" + report.number + ",\"title\":\"Report "
                    + report.number
                    + "\",\"user\":{\"login\":\"user" + report.number % 200 + "\"},\"labels\":[{\"name\":\""
                    + (report.bug ? "bug" : "enhancement") + "\"},{\"name\":\"area/part-" + report.component
                    + "\"}],\"state\":\"closed\",\"created_at\":\"" + report.created + ":00Z\",\"updated_at\":\""
                    + report.created.plusDays(3) + ":00Z\",\"state_reason\":\""
                    + (report.duplicate ? "duplicate" : "completed") + "\",\"body\":\""
                    + report.description
                            .replace("\"", "\\\"")
                            .replace("\n", "\\n")
                            .replace("\t", "\\t") + "\"}");
        }

        @Override
        void end(Writer out) throws IOException {
            out.write("]");
        }
    };

    private static final int COMPONENTS = 80;
    private static final int MINUTES = 4 * 365 * 24 * 60;
    private static final int UNUSED_COLUMNS = 60;
    private static final DateTimeFormatter JIRA_DATE = DateTimeFormatter.ofPattern("dd/MMM/yy h:mm a", Locale.US);

    record Report(
            int number, boolean bug, boolean duplicate, int component, LocalDateTime created, String description) {}

    final String label;

    SyntheticExport(String label) {
        this.label = label;
    }

    abstract void start(Writer out) throws IOException;

    abstract void row(Writer out, Report report) throws IOException;

    void end(Writer out) throws IOException {
        // A table has no end of its own.
    }

    /** Returns the bugs that count. */
    long write(Path file, int rows) throws IOException {
        Random random = new Random(1);
        long bugs = 0;
        try (Writer out = Files.newBufferedWriter(file)) {
            start(out);
            for (int number = 0; number < rows; number++) {
                Report report = new Report(
                        number,
                        random.nextInt(3) > 0,
                        random.nextInt(10) == 0,
                        random.nextInt(COMPONENTS),
                        LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(random.nextInt(MINUTES)),
                        "It says \"no\"; see below.\n"
                                + ("\tat org.shop.Part.call(Part.java:" + number + ")\n").repeat(37));
                row(out, report);
                bugs += report.bug && !report.duplicate ? 1 : 0;
            }
            end(out);
        }
        return bugs;
    }
}
