package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trda.core.text.Figures;

/** The rows of a bar chart: the largest modules, and one that sums the rest. */
final class ModuleRanking {
    static final int MOST_ROWS = 14;

    /** The sum of the rest is shortened to this many times the longest other bar, which it would else dwarf. */
    private static final double LONGEST_REST = 1.5;

    private ModuleRanking() {}

    /** The length of the longest bar, given those of the largest module and of the last row. */
    static double room(double largestModule, double rest) {
        return Math.clamp(rest, largestModule, LONGEST_REST * largestModule);
    }

    /**
     * A module's values, or the sums of many.
     *
     * @param modules how many it stands for
     */
    record Row(String name, List<Double> values, int modules) {
        double total() {
            return values.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /** Largest first, equals in their given order; the sum of the rest, if any, last. */
    static List<Row> largest(List<Row> all) {
        record Ranked(Row row, double total) {}
        List<Row> sorted = all.stream()
                .map(row -> new Ranked(row, row.total()))
                .sorted(Comparator.comparingDouble(Ranked::total).reversed())
                .map(Ranked::row)
                .toList();
        if (sorted.size() <= MOST_ROWS) {
            return sorted;
        }
        List<Row> rest = sorted.subList(MOST_ROWS - 1, sorted.size());
        List<Double> sums = new ArrayList<>();
        for (int i = 0; i < rest.getFirst().values().size(); i++) {
            int column = i;
            sums.add(rest.stream().mapToDouble(row -> row.values().get(column)).sum());
        }
        List<Row> rows = new ArrayList<>(sorted.subList(0, MOST_ROWS - 1));
        rows.add(new Row(Figures.count(rest.size(), "other module"), sums, rest.size()));
        return rows;
    }
}
