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
    /** A sheet whose first row is its header. A cell is a {@link Number}, a {@link Styled} number, or else text. */
    public record Tab(String name, List<? extends List<?>> rows, boolean endsInTotals) {}

    /** A number, kept in full and shown in a spreadsheet's format such as #,##0.00. */
    public record Styled(double value, String format) {}

    /** The characters that a cell holds. A longer text is cut. */
    public static final int LONGEST_TEXT = 32_767;

    private static final int NARROWEST = 11;
    private static final int WIDEST = 70;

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
                    if (tab.endsInTotals()) {
                        int last = tab.rows().size() - 1;
                        sheet.range(last, 0, last, tab.rows().getLast().size() - 1)
                                .style()
                                .bold()
                                .borderStyle(BorderSide.TOP, "thin")
                                .set();
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<? extends List<?>> rows) {
        int[] lengths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (int row = 0; row < rows.size(); row++) {
            List<?> cells = rows.get(row);
            for (int column = 0; column < cells.size(); column++) {
                lengths[column] = Math.max(lengths[column], put(sheet, row, column, cells.get(column)));
            }
        }
        for (int column = 0; column < lengths.length; column++) {
            sheet.width(column, Math.clamp(lengths[column] + 3, NARROWEST, WIDEST));
            boolean numeric = rows.size() > 1
                    && column < rows.get(1).size()
                    && !(rows.get(1).get(column) instanceof String);
            sheet.style(0, column)
                    .bold()
                    .fontColor("FFFFFFFF")
                    .fillColor("FF24364B")
                    .horizontalAlignment(numeric ? "right" : "left")
                    .set();
        }
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    /** Returns about how many characters the cell shows. */
    private static int put(Worksheet sheet, int row, int column, Object value) {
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
            sheet.style(row, column).wrapText(true).verticalAlignment("top").set();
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
