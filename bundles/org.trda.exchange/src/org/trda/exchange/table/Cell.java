package org.trda.exchange.table;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One cell of a sheet.
 *
 * @param row as a spreadsheet numbers it, from 1
 * @param column from 0, empty columns counted
 * @param text with no space around it
 */
public record Cell(int row, int column, String text, Kind kind) {
    /** What a workbook says that a cell holds. A text file has text and errors alone. */
    public enum Kind {
        TEXT,
        /** The text is a number with a decimal point. A duration such as 12:30 is given in hours. */
        NUMBER,
        /** The text is an ISO date, followed by T and the time of day where there is one. */
        DATE,
        /** The text is a formula that was saved without its result. */
        FORMULA,
        /** The text is a spreadsheet's error, such as #N/A. A text file can have these too. */
        ERROR
    }

    /** As Excel and LibreOffice write them, in English, German, French, Spanish and Portuguese. */
    private static final Pattern ERRORS = Pattern.compile(
            "#(N/A|NV|N/D)|#[¡¿]?(NULL?|NULO|DIV/0|VALUE|WERT|VALEUR|VALOR|REF|BEZUG|NAME|NOME?|NOMBRE|N[UÚ]M|ZAHL"
                    + "|SPILL|ÜBERLAUF|CALC|KALK|FIELD|ERROR)[!?]|(Err|Fehler): ?5\\d\\d");

    static boolean spellsError(String text) {
        return text.length() < 13
                && (text.startsWith("#") || text.indexOf(':') > 0)
                && ERRORS.matcher(text).matches();
    }

    /** Why the cell gives no value, if it is an error or a formula without its result. */
    public Optional<String> flaw() {
        if (kind == Kind.ERROR) {
            return Optional.of("The cell holds the error " + quote(text) + ". Correct its formula, or type the value.");
        }
        return kind == Kind.FORMULA
                ? Optional.of("The formula " + quote(text)
                        + " has no saved result. Open the workbook in a spreadsheet program and save it again.")
                : Optional.empty();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it holds a number under either decimal mark. */
    public boolean looksNumeric() {
        return kind == Kind.NUMBER || kind == Kind.TEXT && Numbers.looksNumeric(text);
    }

    /** The letters that a spreadsheet gives a column: A for 0, AA for 26. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Text in quotes for a message: on one line, and cut short if it is long. */
    public static String quote(String text) {
        String brief = text.length() > 60 ? text.substring(0, text.offsetByCodePoints(58, -1)) + "..." : text;
        return '"' + brief.replaceAll("\\p{Cc}+", " ") + '"';
    }
}
