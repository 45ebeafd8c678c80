package org.trda.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.trda.core.text.Figures;

/** Writes workbooks. Numbers are real numbers, and text is never a formula. */
public final class Xlsx {
    /**
     * A sheet whose first row is its header. A cell is a {@link Number}, a {@link Styled} number, a {@link Formula},
     * {@link #TO_FILL_IN}, or else text.
     *
     * @param totalRows how many rows at its end are totals
     */
    public record Tab(String name, List<? extends List<?>> rows, int totalRows) {
        public Tab(String name, List<? extends List<?>> rows, boolean endsInTotals) {
            this(name, rows, endsInTotals ? 1 : 0);
        }
    }

    /** An expression of cells and functions alone, with its result for readers that do not calculate. */
    public record Formula(String expression, Styled result) {}

    /** An empty cell that is tinted, to show where to type. */
    public static final Object TO_FILL_IN = new Object();

    /** A number, kept in full and shown in a spreadsheet's format such as #,##0.00. */
    public record Styled(double value, String format) {}

    /** The characters that a cell holds. A longer text is cut. */
    public static final int LONGEST_TEXT = 32_767;

    private static final int NARROWEST = 11;
    private static final int WIDEST = 70;
    private static final int LINE_POINTS = 15;
    private static final int MOST_LINES = 20;

    /** What XML cannot hold, and an underscore that a reader would take for the start of an escape. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private Xlsx() {}

    public static byte[] write(List<Tab> tabs) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "TRDA", "1.0")) {
            for (Tab tab : tabs) {
                try (Worksheet sheet = workbook.newWorksheet(tab.name())) {
                    fill(sheet, tab.rows());
                    if (tab.totalRows() > 0) {
                        int first = tab.rows().size() - tab.totalRows();
                        sheet.range(first, 0, first, tab.rows().get(first).size() - 1)
                                .style()
                                .bold()
                                .borderStyle(BorderSide.TOP, "thin")
                                .set();
                    }
                }
            }
            workbook.finish();
            return XlsxFormulas.addTo(bytes.toByteArray(), tabs);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name of a cell, such as B3, from its indices. */
    public static String address(int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString() + (row + 1);
    }

    private static void fill(Worksheet sheet, List<? extends List<?>> rows) {
        int[] lengths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        boolean[] numeric = new boolean[lengths.length];
        for (int column = 1; column < numeric.length; column++) {
            numeric[column] = startsWithNumber(rows, column);
        }
        for (int row = 0; row < rows.size(); row++) {
            List<?> cells = rows.get(row);
            int longest = 0;
            for (int column = 0; column < cells.size(); column++) {
                int length = put(sheet, row, column, cells.get(column));
                lengths[column] = Math.max(lengths[column], length);
                longest = Math.max(longest, length);
                if (!numeric[column] && !(cells.get(column) instanceof String)) {
                    sheet.style(row, column).horizontalAlignment("left").set();
                }
            }
            // LibreOffice does not make room for wrapped text by itself.
            if (longest > WIDEST) {
                sheet.rowHeight(row, LINE_POINTS * Math.min(MOST_LINES, Math.ceilDiv(longest, WIDEST)));
                sheet.range(row, 0, row, cells.size() - 1)
                        .style()
                        .verticalAlignment("top")
                        .set();
            }
        }
        for (int column = 0; column < lengths.length; column++) {
            sheet.width(column, Math.clamp(lengths[column] + 3, NARROWEST, WIDEST));
            sheet.style(0, column)
                    .bold()
                    .fontColor("FFFFFFFF")
                    .fillColor("FF24364B")
                    .horizontalAlignment(numeric[column] ? "right" : "left")
                    .set();
        }
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private static boolean startsWithNumber(List<? extends List<?>> rows, int column) {
        return rows.stream()
                .skip(1)
                .filter(row -> column < row.size() && !"".equals(row.get(column)))
                .limit(1)
                .anyMatch(row -> !(row.get(column) instanceof String));
    }

    /** Returns about how many characters the cell shows. */
    private static int put(Worksheet sheet, int row, int column, Object value) {
        if (value == TO_FILL_IN) {
            sheet.style(row, column)
                    .fillColor("FFFFF8DC")
                    .borderStyle("thin")
                    .borderColor("FFD9DEE5")
                    .set();
            return 0;
        }
        if (value instanceof Formula formula) {
            return put(sheet, row, column, formula.result());
        }
        if (value instanceof Styled styled && Double.isFinite(styled.value())) {
            sheet.value(row, column, styled.value());
            sheet.style(row, column).format(styled.format()).set();
            return Math.max(
                    styled.format().length(), Figures.cost(styled.value()).length());
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            sheet.value(row, column, number);
            return NARROWEST;
        }
        String text = String.valueOf(value instanceof Styled styled ? (Object) styled.value() : value);
        if (!text.isEmpty()) {
            sheet.value(row, column, escape(text.substring(0, Math.min(text.length(), LONGEST_TEXT))));
        }
        if (text.length() > WIDEST) {
            sheet.style(row, column).wrapText(true).set();
        }
        return text.length();
    }

    private static String escape(String text) {
        return TO_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }
}
