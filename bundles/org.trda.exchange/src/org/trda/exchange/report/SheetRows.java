package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.trda.exchange.table.Xlsx;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanColumn;

/** Turns a report's tables into the rows of a sheet. */
final class SheetRows {
    /** A spreadsheet's number for 1 January 1970. */
    private static final int EPOCH_SERIAL = 25_569;

    private SheetRows() {}

    static Xlsx.Tab tab(String name, ReportTable table) {
        return new Xlsx.Tab(name, rows(table), !table.footer().isEmpty());
    }

    /** The header, the rows and any footer, in lists that may be changed. */
    static List<List<Object>> rows(ReportTable table) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(table.header()));
        table.rows().forEach(row -> rows.add(cells(row)));
        if (!table.footer().isEmpty()) {
            rows.add(cells(table.footer()));
        }
        return rows;
    }

    private static List<Object> cells(List<Object> row) {
        return row.stream()
                .map(cell -> cell instanceof Figure figure ? styled(figure) : cell)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The number in full, under a format that shows about the same as its text, and never a reliability below 1 as 1. */
    static Object styled(Figure figure) {
        if (figure.kind() == Figure.Kind.DATE) {
            return new Xlsx.Styled(figure.number() + EPOCH_SERIAL, "yyyy-mm-dd");
        }
        return figure.value() instanceof Double value ? new Xlsx.Styled(value, format(figure, value)) : figure.text();
    }

    private static String format(Figure figure, double value) {
        return switch (figure.kind()) {
            case HOURS -> (figure.text().startsWith(PlanColumn.PIN_MARK) ? "\"*\"" : "") + hoursFormat(value);
            case COST -> value == 0 || value >= 0.005 ? "#,##0.00" : "0.00E+00";
            case SHARE -> figure.text().startsWith("over") ? "\"" + figure.text() + "\"" : "0.0%";
            case AMOUNT -> value > 0 && value < 0.1 ? "0.000" : "#,##0.0";
            case RELIABILITY -> reliabilityFormat(figure.text());
            case NUMBER, DATE, NONE -> value > 0 && value < 0.001 ? "0.0E+00" : "#,##0.0###";
        };
    }

    static String hoursFormat(double hours) {
        return hours == Math.rint(hours) ? "#,##0" : "#,##0.00";
    }

    private static String reliabilityFormat(String text) {
        if (text.startsWith("1 -")) {
            return "\"just under 1\"";
        }
        return text.contains("e") ? "0.0E+00" : text.replaceAll("\\d", "0");
    }
}
