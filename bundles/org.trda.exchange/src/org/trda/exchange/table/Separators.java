package org.trda.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.InputException;

/** Finds what separates the cells of a text file. */
final class Separators {
    /** Each line is one cell. */
    static final char NONE = '\u001F';

    /** Any run of spaces and tabs. */
    static final char SPACES = ' ';

    static final Pattern DECLARATION = Pattern.compile("\"?sep=([,;\\t|: ])\"?[,; \\t]*", Pattern.CASE_INSENSITIVE);

    /** The earlier wins a tie: a comma may be a decimal mark, and a space may follow any separator. */
    private static final String CANDIDATES = "\t;|, ";

    private static final int SAMPLE_ROWS = 200;
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    private static final Pattern LETTER = Pattern.compile("\\p{L}");

    /** A quotation mark beside a separator, which shows that the cut was made elsewhere. */
    private static final Pattern CUT_QUOTE = Pattern.compile("[,;\\t]\"|\"[,;\\t]");

    private Separators() {}

    /** @param sample the start of the file, with its quoted cells {@link QuotedCells#masked masked} */
    static char detect(String sample, String file, @Nullable DecimalMark decimal) throws InputException {
        List<String> lines = sample.lines().filter(line -> !line.isBlank()).toList();
        Matcher declared = DECLARATION.matcher(lines.isEmpty() ? "" : lines.getFirst());
        if (declared.matches()) {
            return declared.group(1).charAt(0);
        }
        char best = NONE;
        long highest = 0;
        for (char candidate : CANDIDATES.toCharArray()) {
            long score = score(split(sample, candidate), candidate);
            if (score > highest && (candidate != SPACES || best == NONE || !outranksSpaces(sample, best))) {
                highest = score;
                best = candidate;
            }
        }
        return (best == ',' || best == SPACES) && isOneColumn(lines, best, file, decimal) ? NONE : best;
    }

    /**
     * Spaces free the numbers of a date such as 21 Mar 2024, too. A separator that gives nearly all rows the width of a
     * row of words is the real one, unless the other rows are nothing but numbers between spaces.
     */
    private static boolean outranksSpaces(String sample, char separator) {
        List<String[]> rows = split(sample, separator);
        int width = rows.stream()
                .filter(row -> row.length > 1 && Arrays.stream(row).allMatch(LETTER.asPredicate()))
                .mapToInt(row -> row.length)
                .findFirst()
                .orElse(0);
        long alike = rows.stream().filter(row -> row.length == width).count();
        long numeric = split(sample, SPACES).stream()
                .filter(row -> Arrays.stream(row).allMatch(Numbers::looksNumeric))
                .count();
        return 5 * alike >= 4L * rows.size() && 2 * numeric < rows.size();
    }

    /** The right separator gives rows of one width, and frees the numbers. */
    private static long score(List<String[]> rows, char separator) {
        Map<Integer, Long> widths = rows.stream()
                .filter(row -> row.length > 1)
                .collect(Collectors.groupingBy(row -> row.length, Collectors.counting()));
        long alike = widths.values().stream().max(Long::compare).orElse(0L);
        List<String> cells = rows.stream()
                .filter(row -> row.length > 1)
                .flatMap(Arrays::stream)
                .toList();
        long numbers = cells.stream().filter(Numbers::looksNumeric).count();
        long cutQuotes = cells.stream().filter(CUT_QUOTE.asPredicate()).count();
        boolean isProse = separator == SPACES && (3 * numbers < cells.size() || 2 * alike <= rows.size());
        boolean isTitle =
                numbers == 0 && rows.stream().anyMatch(row -> row.length == 1 && Numbers.looksNumeric(row[0]));
        return isProse || isTitle || alike == 0 ? 0 : Math.max(1, 2 * alike + numbers - cutQuotes);
    }

    /** Lines such as 12,5 or 1 250 may be one number each. */
    private static boolean isOneColumn(List<String> lines, char separator, String file, @Nullable DecimalMark decimal)
            throws InputException {
        List<String> data =
                lines.stream().dropWhile(line -> !Numbers.looksNumeric(line)).toList();
        if (data.isEmpty() || !data.stream().allMatch(Numbers::looksNumeric)) {
            return false;
        }
        int above = lines.size() - data.size();
        if (above > 0 && lines.get(above - 1).strip().indexOf(separator) >= 0 && separator == ',') {
            return false;
        }
        if (data.stream().anyMatch(line -> line.strip().indexOf(separator) < 0)) {
            return true;
        }
        if (separator == ',' && above > 0 && decimal == null) {
            throw new InputException(file + ": " + Cell.quote(data.getFirst()) + " under the one heading "
                    + Cell.quote(lines.get(above - 1))
                    + " could be one number or two. Name the decimal mark: --decimal comma for one, point for two.");
        }
        return separator == ',' && decimal == DecimalMark.COMMA;
    }

    private static List<String[]> split(String sample, char separator) {
        List<String[]> rows = new ArrayList<>();
        CSVFormat lenient = format(separator)
                .builder()
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(sample, lenient)) {
            parser.stream()
                    .map(record -> cells(record, separator))
                    .filter(cells -> cells.length > 1 || cells.length == 1 && !cells[0].isBlank())
                    .limit(SAMPLE_ROWS)
                    .forEach(rows::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    static CSVFormat format(char separator) {
        CSVFormat.Builder format = CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true);
        return separator == SPACES
                ? format.setDelimiter(NONE).setQuote(null).get()
                : format.setDelimiter(separator).get();
    }

    static String[] cells(CSVRecord record, char separator) {
        if (separator != SPACES) {
            return record.values();
        }
        return WORD.matcher(String.join(" ", record.values()))
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray(String[]::new);
    }
}
