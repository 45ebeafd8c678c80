package org.trda.exchange.table;

/** The sizes past which a table is refused, beside the size of its file. They fit a 512 MB heap. */
public final class TableLimits {
    /** Over all sheets that are read. An empty cell counts if a filled one follows in its row. */
    public static final int CELLS = 2_000_000;

    /** The same with the empty cells at the ends of rows, which formatting leaves behind. */
    public static final int PLACES = 50_000_000;

    /** The rows of a spreadsheet. */
    public static final int ROWS = 1 << 20;

    /** The characters in one row of a text file. */
    public static final int ROW_LENGTH = 1_000_000;

    public static final long UNPACKED_BYTES = 128L << 20;

    private TableLimits() {}
}
