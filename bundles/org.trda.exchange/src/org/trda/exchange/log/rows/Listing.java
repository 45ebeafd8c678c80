package org.trda.exchange.log.rows;

import java.util.Collection;
import java.util.stream.Collectors;
import org.trda.core.text.Figures;
import org.trda.exchange.table.Cell;

/** The first few of many things, for a message. */
public final class Listing {
    private static final int MOST = 8;

    private Listing() {}

    public static String of(Collection<String> items) {
        String first = items.stream().limit(MOST).collect(Collectors.joining(", "));
        return items.size() > MOST ? first + " and " + Figures.hours(items.size() - MOST) + " more" : first;
    }

    public static String quoted(Collection<String> items) {
        return of(items.stream().map(Cell::quote).toList());
    }
}
