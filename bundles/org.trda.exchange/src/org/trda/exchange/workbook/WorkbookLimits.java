package org.trda.exchange.workbook;

import java.io.IOException;
import org.trda.core.text.Figures;

/** The sizes past which a workbook is refused. */
public final class WorkbookLimits {
    public static final int ROWS = 1 << 20;
    public static final long UNPACKED_BYTES = 128L << 20;

    static final int COLUMNS = 16_384;

    /** Of the shared texts, and of each other list that is held while the sheets are read. */
    static final int ENTRIES = 2_000_000;

    /** A spreadsheet's cell holds 32,767 characters, of a few bytes each. */
    static final int LONGEST_TEXT = 200_000;

    /** A limit that was passed. It is an IOException so that it can leave a stream, through the XML parser. */
    static final class Exceeded extends IOException {
        Exceeded(String limit) {
            super(limit);
        }
    }

    private WorkbookLimits() {}

    static void require(long count, int limit, String noun) throws Exceeded {
        if (count > limit) {
            throw new Exceeded(Figures.count(limit, noun));
        }
    }

    static void requireShortText(int length) throws Exceeded {
        if (length > LONGEST_TEXT) {
            throw new Exceeded(Figures.count(LONGEST_TEXT, "byte") + " in a cell");
        }
    }
}
