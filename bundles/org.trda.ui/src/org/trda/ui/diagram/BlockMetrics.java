package org.trda.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.trda.core.text.Figures;
import org.trda.exchange.diagram.DiagramStyle;
import org.trda.model.Block;
import org.trda.model.SoftwareModule;
import org.trda.model.planning.PlanView;
import org.trda.ui.theme.Fonts;

/**
 * The sizes of a block's parts, which follow from the font and from the plan's figures.
 *
 * @param line the height of a name
 * @param smallLine the height of a line of figures
 * @param columns how many phases stand side by side
 * @param rows of phases; 0 without a plan
 */
record BlockMetrics(int line, int smallLine, int width, int columns, int rows) {
    static final int INSET = 7;
    static final int BAR = 3;

    private static final int MOST_COLUMNS = 5;
    private static final int MOST_ROWS = 3;
    private static final int NAME_CHARS = 19;

    static BlockMetrics measure(Control canvas, List<SoftwareModule> modules, Optional<PlanView> plan) {
        GC gc = new GC(canvas);
        try {
            gc.setFont(Fonts.BOLD.font());
            int line = gc.getFontMetrics().getHeight();
            int name = gc.stringExtent(longishName(modules)).x;
            gc.setFont(Fonts.SMALL.font());
            int phases = plan.map(view -> view.phases().size()).orElse(0);
            int rows = Math.min(MOST_ROWS, Math.ceilDiv(phases, MOST_COLUMNS));
            int columns = Math.min(MOST_COLUMNS, Math.ceilDiv(phases, Math.max(rows, 1)));
            double most = plan.stream()
                    .flatMap(view -> view.phases().stream())
                    .mapToDouble(PlanView.PhaseRow::hours)
                    .max()
                    .orElse(0);
            int cell = gc.stringExtent(Figures.hours(Math.rint(most))).x + 4;
            int least = gc.stringExtent("n".repeat(NAME_CHARS)).x;
            int width = Math.max(Math.clamp(name, least, 2 * least), columns * cell) + 2 * INSET;
            return new BlockMetrics(line, gc.getFontMetrics().getHeight(), width, columns, rows);
        } finally {
            gc.dispose();
        }
    }

    /** A name that four in five are no longer than. One very long name should not widen every block. */
    private static String longishName(List<SoftwareModule> modules) {
        return modules.stream()
                .map(Block::getName)
                .sorted(Comparator.comparingInt(String::length))
                .skip(Math.max(0, modules.size() - 1) * 4L / 5)
                .findFirst()
                .orElse("");
    }

    int phaseRow() {
        return smallLine + BAR + 2;
    }

    int header() {
        return line + 8 + (rows == 0 ? 0 : smallLine + rows * phaseRow());
    }

    DiagramStyle style(int wrapWidth) {
        return new DiagramStyle(width, line + smallLine + rows * phaseRow() + 10, header(), wrapWidth);
    }
}
