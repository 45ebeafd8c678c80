package org.trda.exchange.log.columns;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.tracker.DateWords;

/** The dates of one column, as bug trackers write them. The time of day and its zone are left out. */
public final class DateReader {
    private static final int LONGEST = 80;
    private static final String NAME = "(?<m>[\\p{L}\\p{M}]{2,10}|\\d{1,2}月)\\.?";
    private static final String DAY = "(?<d>\\d{1,2})(?:st|nd|rd|th|er|º)?";

    /** A few letters may lead up to it, as "at", "a las" and "下午" do. */
    private static final String TIME = "(?:(?:[T, ]|(?<=日))[ -]*(?:\\p{L}[\\p{L} ]{0,5})?\\d{1,2}[:.h时]?\\d\\d.*|Z)?";

    private static final Pattern SPACE = Pattern.compile("\\h");
    private static final Pattern AFTER_WORD = Pattern.compile("(\\p{L}[\\p{L}-]*)\\.?,? +(\\p{L}.*|\\d.*)");

    private static final Pattern COMPACT = pattern("(?<y>(?:19|20)\\d\\d)(?<m>\\d\\d)(?<d>\\d\\d)");

    private static final List<Pattern> PLAIN = List.of(
            pattern("(?<y>\\d{4})[-/.年] ?(?<m>\\d{1,2})[-/.月] ?(?<d>\\d{1,2})[日.]?"),
            pattern(DAY + "[-/. ]+(?:de )?" + NAME + "[-/, ]+(?:del? )?(?<y>\\d{4}|\\d\\d)"),
            pattern(NAME + " +" + DAY + ",? +(?:\\d\\d:\\d\\d\\S* +(?:\\S+ +)?)?(?<y>\\d{4})"),
            COMPACT);

    /** Day and month in either order. With hyphens a two-digit year could also come first, so it needs all four. */
    private static final Pattern EITHER_ORDER =
            pattern("(?<first>\\d{1,2})[-/.] ?(?<second>\\d{1,2})(?:[/.] ?|-(?=\\d{4}))(?<y>\\d{4}|\\d\\d)");

    /** A spreadsheet's own number for a day from 1982 to 2064, which shows where a cell has lost its format. */
    private static final Pattern SERIAL = Pattern.compile("[345]\\d{4}([.,]\\d+)?");

    /** Unix time from 2001 to 2033, in seconds or milliseconds, as a tracker's database keeps it. */
    private static final Pattern UNIX_TIME = Pattern.compile("(1\\d{9})(\\d{3})?");

    private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);

    /** Two-digit years from here on are of the last century, as in POSIX. */
    private static final int PIVOT_YEAR = 69;

    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);

    /** Unless the user names the order, a day over 12 anywhere in the column settles it. */
    public DateReader(Stream<Cell> cells, @Nullable DateOrder named) {
        if (named != null) {
            orders.add(named);
            return;
        }
        cells.forEach(cell -> {
            Matcher date = EITHER_ORDER.matcher(normal(cell));
            if (date.matches() && number(date, "first") > 12 != number(date, "second") > 12) {
                orders.add(number(date, "first") > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
            }
        });
    }

    public boolean knowsOrder() {
        return !orders.isEmpty();
    }

    private static Pattern pattern(String date) {
        return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
    }

    /** A bare number never does, though in a column known to hold dates 20240131 is read as one. */
    public static boolean looksLikeDate(Cell cell) {
        String text = normal(cell);
        return !cell.looksNumeric()
                && (EITHER_ORDER.matcher(text).matches() || plainMatch(text).isPresent());
    }

    /** Whether it is a number that a column of dates may hold. */
    static boolean isDayNumber(Cell cell) {
        return Stream.of(SERIAL, COMPACT, UNIX_TIME)
                .anyMatch(form -> form.matcher(cell.text()).matches());
    }

    /** Whether this cell cannot be read until the user names the order. */
    public boolean isAmbiguous(Cell cell) {
        if (orders.size() == 1) {
            return false;
        }
        Matcher date = EITHER_ORDER.matcher(normal(cell));
        return date.matches() && number(date, "first") != number(date, "second");
    }

    public String question(Cell cell) {
        return orders.isEmpty()
                ? Cell.quote(cell.text()) + " could have the day or the month first, and no other date tells which."
                        + " Name the order (--date-order day-first or month-first)."
                : "Some dates have the day first and others the month. Write them all in one order.";
    }

    public LocalDate read(Cell cell) throws InputException {
        String text = normal(cell);
        try {
            Matcher either = EITHER_ORDER.matcher(text);
            if (either.matches()) {
                boolean dayFirst = orders.contains(DateOrder.DAY_FIRST);
                return LocalDate.of(
                        year(either),
                        number(either, dayFirst ? "second" : "first"),
                        number(either, dayFirst ? "first" : "second"));
            }
            if (SERIAL.matcher(text).matches()) {
                return SERIAL_ORIGIN.plusDays(Integer.parseInt(text.substring(0, 5)));
            }
            if (UNIX_TIME.matcher(text).matches()) {
                return LocalDate.ofInstant(
                        Instant.ofEpochSecond(Long.parseLong(text.substring(0, 10))), ZoneOffset.UTC);
            }
            Optional<Matcher> plain = plainMatch(text);
            if (plain.isPresent()) {
                return LocalDate.of(year(plain.get()), month(plain.get().group("m")), number(plain.get(), "d"));
            }
        } catch (DateTimeException impossible) {
            throw new InputException(Cell.quote(cell.text()) + " is not a day of the calendar.", impossible);
        }
        throw new InputException(
                cell.isEmpty() ? "The cell is empty." : Cell.quote(cell.text()) + " is not a date such as 2024-01-31.");
    }

    private static Optional<Matcher> plainMatch(String text) {
        return PLAIN.stream()
                .map(pattern -> pattern.matcher(text))
                .filter(date -> date.matches() && month(date.group("m")) >= 0)
                .findFirst();
    }

    /** Without its weekday. "mar." is Tuesday in French, but March where no other month follows. */
    private static String normal(Cell cell) {
        String text =
                cell.text().length() > LONGEST ? "" : SPACE.matcher(cell.text()).replaceAll(" ");
        Matcher word = AFTER_WORD.matcher(text);
        return word.matches()
                        && DateWords.isWeekday(word.group(1))
                        && plainMatch(text).isEmpty()
                ? word.group(2)
                : text;
    }

    /** From digits or a name; negative for another word. */
    private static int month(String text) {
        return Character.isDigit(text.charAt(text.length() - 1)) ? Integer.parseInt(text) : DateWords.month(text);
    }

    private static int year(Matcher date) {
        int year = number(date, "y");
        return date.group("y").length() == 4 ? year : year + (year < PIVOT_YEAR ? 2000 : 1900);
    }

    private static int number(Matcher date, String group) {
        return Integer.parseInt(date.group(group));
    }
}
