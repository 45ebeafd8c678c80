package org.trda.exchange.workbook;

import java.util.List;
import org.trda.core.text.InputException;

/** Receives a workbook's sheets in order. Between the start and the end of one, calls may come in any order. */
public interface SheetSink {
    /** Returns whether the sheet is wanted. If not, nothing more is said of it. */
    boolean start(String name, boolean hidden);

    /** @param number from 1, and higher than the last */
    void row(int number, List<StoredCell> cells) throws InputException;

    void merged(CellRange range) throws InputException;

    void hidden(int firstRow, int lastRow);

    /** Those of these rows that are hidden are hidden by a filter. */
    void filtered(int firstRow, int lastRow);

    /** A sentence for the user. */
    void doubt(String sentence);

    void end() throws InputException;
}
