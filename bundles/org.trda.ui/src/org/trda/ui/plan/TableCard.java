package org.trda.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.trda.exchange.report.ReportTable;
import org.trda.model.planning.Figure;
import org.trda.ui.cards.Card;
import org.trda.ui.grid.Cell;
import org.trda.ui.grid.Column;
import org.trda.ui.grid.Grid;

/** One of the report's tables, to read, sort and copy. */
final class TableCard {
    private static final int VISIBLE_ROWS = 14;

    private final Card card;
    private final Grid<List<Object>> grid;

    TableCard(Composite parent, String title, String caption) {
        card = new Card(parent, title, caption);
        grid = new Grid<>(card.body(), title, VISIBLE_ROWS);
        card.addLink(Messages.copyTable, grid::copyAll);
    }

    Grid<?> grid() {
        return grid;
    }

    void show(Optional<ReportTable> shown) {
        card.setShown(shown.isPresent());
        shown.ifPresent(table -> grid.show(
                IntStream.range(0, table.header().size())
                        .mapToObj(index -> column(table, index))
                        .toList(),
                table.rows(),
                table.footer().isEmpty() ? List.of() : List.of(table.footer())));
    }

    private static Column<List<Object>> column(ReportTable table, int index) {
        Function<List<Object>, Cell> cell = row -> row.get(index) instanceof Figure figure
                ? Cell.of(figure)
                : Cell.of(row.get(index).toString());
        String title = table.header().get(index);
        return table.isNumeric(index) ? Column.numbers(title, "", cell) : Column.words(title, "", cell);
    }
}
