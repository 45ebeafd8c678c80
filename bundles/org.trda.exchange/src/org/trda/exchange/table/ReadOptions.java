package org.trda.exchange.table;

import java.nio.charset.Charset;
import org.eclipse.jdt.annotation.Nullable;

/** The user's answers to what a file may leave open. Each is null where the file itself should tell. */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable DecimalMark decimal,
        @Nullable String sheet,
        boolean filteredRows) {
    public static final ReadOptions DETECT = new ReadOptions(null, null, null);

    public ReadOptions(@Nullable Charset encoding, @Nullable DecimalMark decimal, @Nullable String sheet) {
        this(encoding, decimal, sheet, false);
    }

    /** Reads the rows that a workbook's filter hides, too. */
    public ReadOptions withFilteredRows() {
        return new ReadOptions(encoding, decimal, sheet, true);
    }
}
