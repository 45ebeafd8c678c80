package org.trda.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Csv;
import org.trda.model.parameters.Descriptor;
import org.trda.ui.fields.TypedValues;

/**
 * A column of a {@link Grid}.
 *
 * @param meaning the tooltip of its heading
 * @param writer empty where it cannot be edited
 * @param choices the only texts allowed; empty where any may be typed
 */
public record Column<R>(
        String title,
        String meaning,
        boolean numeric,
        Function<R, Cell> cell,
        Optional<Writer<R>> writer,
        List<String> choices) {
    /** Changes a row by what was typed. The caller makes that an undoable step. */
    @FunctionalInterface
    public interface Writer<R> {
        void write(R row, String text) throws InputException;
    }

    public static <R> Column<R> words(String title, String meaning, Function<R, Cell> cell) {
        return new Column<>(title, meaning, false, cell, Optional.empty(), List.of());
    }

    public static <R> Column<R> numbers(String title, String meaning, Function<R, Cell> cell) {
        return new Column<>(title, meaning, true, cell, Optional.empty(), List.of());
    }

    public static <R extends EObject> Column<R> of(Descriptor<R> parameter) {
        boolean numeric = parameter.type().isNumeric();
        Function<R, Cell> cell = row -> {
            String text = parameter.text(row);
            return numeric && !text.isEmpty() ? Cell.of(Double.parseDouble(text), text) : Cell.of(text);
        };
        Writer<R> writer = (row, text) -> TypedValues.set(parameter, row, text);
        String unit = parameter.unit().isEmpty() ? "" : " [" + parameter.unit() + "]";
        return new Column<>(
                parameter.label(),
                (parameter.help() + unit).strip(),
                numeric,
                cell,
                Optional.of(writer),
                List.copyOf(parameter.choices().values()));
    }

    /** What a spreadsheet should get for these rows. */
    public static <R> String copied(List<R> rows, List<Column<R>> columns, boolean headed) {
        List<List<?>> block = new ArrayList<>();
        if (headed) {
            block.add(titles(columns));
        }
        rows.forEach(row -> block.add(
                columns.stream().map(column -> column.cell.apply(row).value()).toList()));
        return Csv.toClipboard(block);
    }

    static <R> List<String> titles(List<Column<R>> columns) {
        return columns.stream().map(Column::title).toList();
    }

    public Column<R> editedBy(Writer<R> other) {
        return new Column<>(title, meaning, numeric, cell, Optional.of(other), choices);
    }

    /** The same column, with each cell passed through a step that may show it otherwise. */
    public Column<R> styled(BiFunction<R, Cell, Cell> style) {
        return new Column<>(title, meaning, numeric, row -> style.apply(row, cell.apply(row)), writer, choices);
    }

    boolean differs(R row, String text) {
        return !cell.apply(row).editable().equals(text.strip());
    }

    /** What is shown may be rounded, and typing it again must not disturb the exact value. */
    void write(R row, String text) throws InputException {
        if (differs(row, text)) {
            writer.orElseThrow().write(row, text);
        }
    }
}
