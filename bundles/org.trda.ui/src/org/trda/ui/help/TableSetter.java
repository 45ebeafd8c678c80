package org.trda.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.trda.ui.help.Paragraph.Look;
import org.trda.ui.help.Paragraph.Run;

/** Sets a table with tabs, where only its last column has to wrap. Otherwise each row becomes a short list. */
record TableSetter(int width, ToIntFunction<Run> measure) {
    private static final int GUTTER = 18;

    /** The least width in which the last column still reads well. */
    private static final int LEAST_WRAPPED = 220;

    /** @param rows the headings first, then a list of cells for each row */
    List<Paragraph> set(List<List<List<Run>>> rows) {
        List<List<Run>> headings = rows.getFirst();
        List<Integer> tabs = new ArrayList<>();
        int start = 0;
        for (int column = 0; column < headings.size() - 1; column++) {
            start += widest(rows, column) + GUTTER;
            tabs.add(start);
        }
        boolean fits = start + Math.min(widest(rows, headings.size() - 1), LEAST_WRAPPED) <= width;
        List<Paragraph> set = new ArrayList<>();
        if (fits && headings.stream().anyMatch(cell -> !cell.isEmpty())) {
            set.add(tabbed(headings.stream().map(cell -> as(Look.MUTED, cell)).toList(), tabs, Typesetter.GAP));
        }
        for (List<List<Run>> row : rows.subList(1, rows.size())) {
            set.addAll(fits ? List.of(tabbed(row, tabs, Typesetter.GAP / 2)) : listed(headings, row));
        }
        return set;
    }

    private int widest(List<List<List<Run>>> rows, int column) {
        return rows.stream()
                .mapToInt(row -> row.get(column).stream().mapToInt(measure).sum())
                .max()
                .orElse(0);
    }

    private static Paragraph tabbed(List<List<Run>> cells, List<Integer> tabs, int gap) {
        List<Run> runs = new ArrayList<>();
        for (List<Run> cell : cells) {
            runs.addAll(cell);
            runs.add(Run.TAB);
        }
        runs.removeLast();
        return new Paragraph(runs, 0, tabs, gap);
    }

    private static List<Paragraph> listed(List<List<Run>> headings, List<List<Run>> row) {
        List<Paragraph> lines = new ArrayList<>();
        lines.add(new Paragraph(as(Look.BOLD, row.getFirst()), 0, List.of(), Typesetter.GAP));
        for (int column = 1; column < row.size(); column++) {
            List<Run> runs = new ArrayList<>();
            if (row.size() > 2) {
                runs.addAll(as(Look.MUTED, headings.get(column)));
                runs.add(new Run(": ", Look.MUTED, ""));
            }
            runs.addAll(row.get(column));
            if (!row.get(column).isEmpty()) {
                lines.add(new Paragraph(runs, Typesetter.INDENT, List.of(), 0));
            }
        }
        return lines;
    }

    private static List<Run> as(Look look, List<Run> cell) {
        return cell.stream()
                .map(run -> run.look() == Look.PLAIN ? new Run(run.text(), look, run.target()) : run)
                .toList();
    }
}
