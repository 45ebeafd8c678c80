package org.trda.ui.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.exchange.chart.FaultsChart;
import org.trda.exchange.chart.HoursChart;
import org.trda.exchange.chart.PhaseChart;
import org.trda.exchange.chart.TimelineChart;
import org.trda.exchange.report.PlanTables;
import org.trda.model.planning.PlanView;
import org.trda.ui.cards.ChartCard;
import org.trda.ui.cards.Columns;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.grid.Grid;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** All that the page says of one plan, from its first sentence to its charts. */
final class PlanSheet {
    /** For the table's heading, its first rows and the what-if controls. */
    private static final int ROOM_FOR_TABLE = 250;

    private final Headline headline;
    private final PlanTable table;
    private final Label details;
    private final TableCard faults;
    private final TableCard schedule;
    private final ChartCard timeline;
    private final TableCard testers;
    private final ChartCard hours;
    private final ChartCard faultsLeft;
    private final ChartCard reliability;

    PlanSheet(
            Composite parent,
            TrdaEditor editor,
            EditorSession session,
            BooleanSupplier previewing,
            Runnable workHarder) {
        headline = new Headline(parent, workHarder);
        table = new PlanTable(parent, editor, session, previewing);
        details = Parts.paragraph(parent, "", Tone.MUTED, Fonts.SMALL);
        faults = new TableCard(parent, Messages.faultsTitle, Messages.faultsCaption);
        schedule = new TableCard(parent, Messages.scheduleTitle, "");
        timeline = new ChartCard(parent);
        testers = new TableCard(parent, Messages.testersTitle, Messages.testersCaption);
        Composite charts = Columns.in(parent, ChartCard.WIDTH, 2);
        hours = new ChartCard(charts);
        reliability = new ChartCard(charts);
        faultsLeft = new ChartCard(charts);
    }

    Map<String, IAction> editActions() {
        Map<String, IAction> actions = new HashMap<>();
        List<Grid<?>> others = List.of(faults.grid(), schedule.grid(), testers.grid());
        // The other tables can only be copied: Delete in one of them must not free a pin.
        table.editActions()
                .forEach((command, action) -> actions.put(command, Actions.unlabelled(() -> {
                    Optional<Grid<?>> other = others.stream()
                            .filter(grid -> grid.table().isFocusControl())
                            .findFirst();
                    if (other.isEmpty()) {
                        action.run();
                    } else if (command.equals(IWorkbenchCommandConstants.EDIT_COPY)) {
                        other.get().copy();
                    } else if (command.equals(IWorkbenchCommandConstants.EDIT_SELECT_ALL)) {
                        other.get().selectAll();
                    }
                })));
        return actions;
    }

    /** Where the page is low, the key figures go beneath the table, so that rows of hours show without scrolling. */
    void fit(Point page) {
        if (headline.height(page.x - 3 * Parts.GAP) + ROOM_FOR_TABLE > page.y) {
            headline.figures().moveBelow(table.control());
        } else {
            headline.figures().moveAbove(table.control());
        }
    }

    void show(PlanView plan, boolean preview) {
        headline.show(plan, preview);
        table.show(plan);
        List<String> rest = new ArrayList<>(plan.details());
        plan.boundSentence().ifPresent(rest::remove);
        plan.pinsSentence().ifPresent(rest::remove);
        Parts.say(details, String.join("\n", rest));
        // Beyond this, a table with a column for each phase is slow to build and of no use.
        Optional<PlanView> narrow =
                Optional.of(plan).filter(any -> plan.phases().size() <= PlanTable.MOST_PHASE_COLUMNS);
        faults.show(narrow.map(PlanTables::faults));
        schedule.show(PlanTables.schedule(plan));
        timeline.show(TimelineChart.of(plan));
        testers.show(narrow.flatMap(PlanTables::testers));
        hours.show(HoursChart.of(plan));
        reliability.show(Optional.of(plan).filter(PlanView::showsReliability).map(PhaseChart::of));
        faultsLeft.show(FaultsChart.of(plan));
    }
}
