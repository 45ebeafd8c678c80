package org.trda.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;

/** Reads CSV, TSV and text whose columns are separated by spaces. */
final class TextReader {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Pattern CONFLICT = Pattern.compile("(<{7}|>{7})( .*)?");

    /** The code fence around a table copied from a page, and the rule under its header. */
    private static final Pattern ORNAMENT = Pattern.compile("```\\w*|:?-{3,}:?|");

    private TextReader() {}

    static List<Sheet> read(Content content, String file, ReadOptions options, RowCollector rows)
            throws IOException, InputException {
        List<String> notes = new ArrayList<>();
        Charset charset = Encodings.of(content, file, options.encoding(), notes);
        byte[] bytes = content.first(SAMPLE_BYTES);
        byte[] mark = charset.canEncode() && charset.newEncoder().canEncode('\uFEFF')
                ? "\uFEFF".getBytes(charset)
                : new byte[0];
        // The decoder of plain "UTF-16" needs the mark, but a marked file never gets that charset.
        int start = Encodings.startsWith(bytes, mark) ? mark.length : 0;
        String sample = new String(bytes, start, bytes.length - start, charset);
        if (sample.stripLeading().matches("(?is)<(\\?xml|!doctype|html).*")) {
            throw new InputException(file + ": This is an XML or HTML file. Save the table as CSV, TSV or xlsx.");
        }
        int lastBreak = Math.max(sample.lastIndexOf('\n'), sample.lastIndexOf('\r'));
        boolean isCut = bytes.length == SAMPLE_BYTES;
        if (isCut && lastBreak > 0) {
            sample = sample.substring(0, lastBreak);
        }
        char separator = Separators.detect(QuotedCells.masked(sample, isCut), file, options.decimal());
        boolean pointIsDecimal = separator != ';' && separator != '\t';
        Function<List<Row>, Sheet> sheet =
                filled -> new Sheet(file, "", false, filled, options.decimal(), pointIsDecimal, List.copyOf(notes));
        rows.start(sheet);
        try (InputStream in = content.open()) {
            in.skipNBytes(start);
            collect(new RowLimit(in, charset), separator, file, rows);
        }
        List<Row> filled = rows.rows();
        return filled.isEmpty() ? List.of() : List.of(sheet.apply(filled));
    }

    private static void collect(RowLimit text, char separator, String file, RowCollector rows) throws InputException {
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text, Separators.format(separator))) {
            for (CSVRecord record : parser) {
                number++;
                text.length = 0;
                String[] cells = Separators.cells(record, separator);
                if (record.stream().skip(1).allMatch(String::isEmpty)) {
                    refuseConflict(record.get(0), file, number);
                }
                if (Arrays.stream(cells).anyMatch(cell -> cell.indexOf(0) >= 0)) {
                    throw Encodings.notText(file + ", row " + number);
                }
                boolean skipped = number == 1 && isDeclaration(cells, separator)
                        || Arrays.stream(cells)
                                .allMatch(cell -> ORNAMENT.matcher(cell).matches());
                Arrays.setAll(cells, column -> Csv.unguard(cells[column]));
                rows.add(number, skipped ? new String[0] : cells, null);
            }
        } catch (IOException | UncheckedIOException e) {
            String cause = text.length > TableLimits.ROW_LENGTH
                    ? "The row is longer than the limit of " + Figures.count(TableLimits.ROW_LENGTH, "character")
                            + ". Is a closing quotation mark missing?"
                    : "A cell starts with a quotation mark and does not end with one. Close it, and double any"
                            + " quotation marks inside it.";
            throw new InputException(file + ", row " + (number + 1) + ": " + cause, e);
        }
    }

    private static void refuseConflict(String firstCell, String file, int number) throws InputException {
        if (CONFLICT.matcher(firstCell).matches()) {
            throw new InputException(
                    file + ", row " + number + ": The file has git conflict markers. Resolve the merge first.");
        }
    }

    private static boolean isDeclaration(String[] cells, char separator) {
        return Separators.DECLARATION
                .matcher(String.join(String.valueOf(separator), cells) + (separator == ' ' ? " " : ""))
                .matches();
    }

    /** Stops the parser before one endless row fills the heap. */
    @NonNullByDefault({})
    private static final class RowLimit extends InputStreamReader {
        private long length;

        RowLimit(InputStream in, Charset charset) {
            super(in, charset);
        }

        @Override
        public int read(char[] into, int offset, int most) throws IOException {
            if (length > TableLimits.ROW_LENGTH) {
                throw new IOException("row too long");
            }
            int count = super.read(into, offset, most);
            length += Math.max(count, 0);
            return count;
        }
    }
}
