package org.trda.exchange.table;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.trda.core.text.InputException;

/**
 * The numbers of one table. Most mean one thing only; one such as 1,234 follows the decimal mark of the others.
 * Results are finite. A message gives the value and the cause; the caller adds {@link Sheet#place(Cell, String)}.
 */
public final class NumberReader {
    private final Sheet sheet;
    private final Set<DecimalMark> marksSeen = EnumSet.noneOf(DecimalMark.class);

    NumberReader(Sheet sheet, List<Row> rows, Collection<Integer> columns) {
        this.sheet = sheet;
        for (Row row : rows) {
            for (int column : columns) {
                learnFrom(row.cell(column));
            }
        }
    }

    private void learnFrom(Cell cell) {
        // A cell can only prove a mark that is new if it has the other one, or this one while it is unseen.
        boolean mayTell = cell.text().indexOf(',') >= 0
                || cell.text().indexOf('.') != cell.text().lastIndexOf('.')
                || cell.text().indexOf('.') >= 0 && !marksSeen.contains(DecimalMark.POINT);
        if (mayTell && cell.kind() == Cell.Kind.TEXT) {
            Numeral numeral = Numeral.of(cell.text());
            for (DecimalMark mark : DecimalMark.values()) {
                if (numeral.proves(mark)) {
                    marksSeen.add(mark);
                }
            }
        }
    }

    public double decimal(Cell cell) throws InputException {
        return Numbers.finite(cell.text(), value(cell, false));
    }

    public long whole(Cell cell) throws InputException {
        return Numbers.whole(cell.text(), value(cell, true));
    }

    private double value(Cell cell, boolean whole) throws InputException {
        return switch (cell.kind()) {
            case NUMBER -> Double.parseDouble(cell.text());
            case TEXT -> fromText(cell.text(), whole);
            case DATE -> throw new InputException(Cell.quote(cell.text()) + " is a date, not a number.");
            case FORMULA, ERROR -> throw new InputException(cell.flaw().orElseThrow());
        };
    }

    private double fromText(String text, boolean whole) throws InputException {
        Numeral numeral = Numbers.numeral(text);
        DecimalMark named = sheet.decimal();
        if (named != null) {
            if (Double.isNaN(numeral.with(named))) {
                throw new InputException(Cell.quote(text) + " is not a number with a decimal "
                        + named.name().toLowerCase(Locale.ROOT) + ".");
            }
            return numeral.with(named);
        }
        if (!numeral.isAmbiguous()) {
            return numeral.value();
        }
        if (marksSeen.size() == 1) {
            return numeral.with(marksSeen.iterator().next());
        }
        if (marksSeen.isEmpty() && sheet.pointIsDecimal() && numeral.hasLonePoint()) {
            return numeral.withPoint();
        }
        if (whole && numeral.asFraction() % 1 != 0) {
            return numeral.asThousands();
        }
        throw new InputException(Numbers.bothReadings(text, numeral)
                + (marksSeen.isEmpty()
                        ? ", and no other number tells which. Name the decimal mark: --decimal point or --decimal comma."
                        : ", since the table has both decimal points and decimal commas. Use one of them throughout."));
    }
}
