package org.trda.exchange.report;

import java.util.List;
import java.util.stream.IntStream;

/** Writes a report's tables into the page. */
final class HtmlTables {
    /** As many columns of numbers as fit an upright sheet of paper. */
    private static final int MOST_NUMBERS = 11;

    private HtmlTables() {}

    static void write(Markup out, ReportTable table) {
        write(out, table, -1);
    }

    /** @param weakest the index of the row to mark as the weakest link */
    static void write(Markup out, ReportTable table, int weakest) {
        for (ReportTable part : table.split(MOST_NUMBERS)) {
            List<String> styles = IntStream.range(0, part.header().size())
                    .mapToObj(column -> part.isNumeric(column) ? "" : "t")
                    .toList();
            out.open("div", "class", "table").open("table").open("thead").open("tr");
            for (int column = 0; column < styles.size(); column++) {
                out.element("th", part.header().get(column), "scope", "col", "class", styles.get(column));
            }
            out.close().close().open("tbody");
            for (int index = 0; index < part.rows().size(); index++) {
                row(out, part.rows().get(index), styles, index == weakest ? "weakest" : "");
            }
            // Not a tfoot, which would print the totals at the foot of every page.
            if (!part.footer().isEmpty()) {
                row(out, part.footer(), styles, "total");
            }
            out.close().close().close();
        }
    }

    private static void row(Markup out, List<Object> cells, List<String> styles, String style) {
        out.open("tr", "class", style).element("th", cells.getFirst().toString(), "scope", "row");
        for (int column = 1; column < cells.size(); column++) {
            String text = ReportTable.text(cells.get(column));
            out.element(
                    "td",
                    text,
                    "class",
                    (text.equals("0") || text.equals("–")) && styles.get(column).isEmpty()
                            ? "zero"
                            : styles.get(column));
        }
        out.close();
    }
}
