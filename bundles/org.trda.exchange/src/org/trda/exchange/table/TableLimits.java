package org.trda.exchange.table;

import org.trda.exchange.workbook.WorkbookLimits;

/** The sizes past which a table is refused, beside the size of its file. They fit a 512 MB heap. */
public final class TableLimits {
    /** Over all sheets that are read. An empty cell counts if a filled one follows in its row. */
    public static final int CELLS = 2_000_000;

    /** The same with the empty cells at the ends of rows, which formatting leaves behind. */
    public static final int PLACES = 50_000_000;

    /** The rows of a spreadsheet. */
    public static final int ROWS = WorkbookLimits.ROWS;

    /** The characters in one row of a text file. */
    public static final int ROW_LENGTH = 1_000_000;

    /** In the cells that are kept. An ods file or a shared text can repeat a few bytes any number of times. */
    public static final int CHARACTERS = 128 << 20;

    public static final long UNPACKED_BYTES = WorkbookLimits.UNPACKED_BYTES;

    /** A text file of which only some columns are kept. */
    public static final long STREAMED_BYTES = 2L << 30;

    private TableLimits() {}
}
