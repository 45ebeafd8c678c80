package org.trda.ui.grid;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.trda.core.text.InputException;

/**
 * A column of a {@link Grid}.
 *
 * @param meaning the tooltip of its heading
 * @param writer empty where it cannot be edited
 */
public record Column<R>(
        String title, String meaning, boolean numeric, Function<R, Cell> cell, Optional<Writer<R>> writer) {
    /** Stores what was typed in a row. */
    @FunctionalInterface
    public interface Writer<R> {
        void write(R row, String text) throws InputException;
    }

    public static <R> Column<R> words(String title, Function<R, String> text) {
        return new Column<>(title, "", false, row -> Cell.of(text.apply(row)), Optional.empty());
    }

    public static <R> Column<R> numbers(String title, String meaning, Function<R, Cell> cell) {
        return new Column<>(title, meaning, true, cell, Optional.empty());
    }

    public Column<R> editedBy(Writer<R> other) {
        return new Column<>(title, meaning, numeric, cell, Optional.of(other));
    }

    Comparator<Cell> order() {
        return numeric
                ? Comparator.comparingDouble(Cell::rank)
                : Comparator.comparing(Cell::text, String.CASE_INSENSITIVE_ORDER);
    }
}
