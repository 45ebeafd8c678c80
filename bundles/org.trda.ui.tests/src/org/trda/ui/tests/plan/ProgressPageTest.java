package org.trda.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.exchange.chart.ActualHoursChart;
import org.trda.exchange.chart.ChartData;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;
import org.trda.model.progress.Histories;
import org.trda.model.progress.NewCode;
import org.trda.model.progress.PlanChanges;
import org.trda.model.progress.Recording;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Clipboards;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Menus;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;

class ProgressPageTest extends PlanningTest {
    private static final int ACTUAL = 2;
    private static final int FAILURES = 3;
    private static final int NEW_FAULTS = 4;

    @Test
    void aPhaseIsRecordedAndClosedAndTheRestReplanned() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        List<List<Long>> first = budgets(editor);
        Control page = show(editor, "progress");
        Table table = Widgets.find(page, Table.class);
        Widgets.click(Widgets.button(page, "Fill in hours"));
        enter(table, 0, FAILURES, "15");
        enter(table, 1, FAILURES, "50");
        enter(table, 2, ACTUAL, String.valueOf(first.get(2).getFirst() - 40));
        enter(table, 2, FAILURES, "90");
        assertFalse(plan(editor).outOfDate());

        Widgets.click(Widgets.button(page, "Close phase"));
        waitForText(page, "it does not yet use the results of phase 1");
        assertTrue(Widgets.texts(page).contains("Record phase 2 of 3"));
        Widgets.click(Widgets.button(page, "Allocate again"));
        waitForText(page, "What changed and why");
        assertEquals("progress", editor.getActivePageInstance().getId());
        assertTrue(Widgets.texts(page)
                .contains(PlanChanges.of(model(editor)).getFirst().reason()));

        List<List<Long>> second = budgets(editor);
        assertEquals(
                first.stream().map(List::getFirst).toList(),
                second.stream().map(List::getFirst).toList());
        assertEquals(
                1240,
                second.stream().mapToLong(hours -> sum(hours.subList(1, 3))).sum());
        assertTrue(sum(second.get(2)) > sum(first.get(2)));
        ChartData failures = chart(page, "Failures of Dispatch").data().orElseThrow();
        assertEquals(90, failures.series().getLast().points().getLast().y());
        chart(page, ActualHoursChart.TITLE);

        Ui.undo();
        assertEquals(first, budgets(editor));
        Ui.undo();
        assertEquals(0, PhaseEdits.closedCount(model(editor)));
        assertEquals("90", table.getItem(2).getText(FAILURES));
        Ui.undo();
        assertEquals("", table.getItem(2).getText(FAILURES));
    }

    @Test
    void aHistoryOffersItsFitAndCanBeRemoved() throws CoreException {
        SystemModel model = mill();
        int[] counts = {40, 26, 16, 10, 6, 4, 2};
        Histories.attach(
                Models.modules(model).get(1),
                new FailureLog(IntStream.range(0, counts.length)
                        .mapToObj(i -> Stretch.counted(50 * i, 50 * i + 50, counts[i]))
                        .toList()));
        TrdaEditor editor = open(createFile("mill.trda", model));
        Control page = show(editor, "progress");
        session(editor).select(List.of(module(editor, 1)));
        waitForText(page, "Recommended: Goel-Okumoto");
        Widgets.click(Widgets.button(page, "Use the recommended fit"));
        assertEquals(108, module(editor, 1).getA(), 2);
        assertFalse(Widgets.button(page, "Use the recommended fit").isEnabled());
        Widgets.click(Widgets.button(page, "Remove earlier failures"));
        assertEquals(List.of(), module(editor, 1).getObservations());
        Ui.undo();
        Ui.undo();
        assertEquals(60, module(editor, 1).getA());
    }

    @Test
    void failuresAloneMeanThePlannedHours() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Table table = Widgets.find(show(editor, "progress"), Table.class);
        enter(table, 0, FAILURES, "4");
        assertEquals((long) budgets(editor).getFirst().getFirst(), Estimates.hoursInPhase(module(editor, 0), 1));
        enter(table, 0, ACTUAL, "");
        assertFalse(Recording.isRecorded(module(editor, 0), 1));
    }

    @Test
    void closingAsksAboutMissingEntriesAndCanBeReopened() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "progress");
        String said = Dialogs.press("Cancel", () -> Widgets.click(Widgets.button(page, "Close phase")));
        assertTrue(said.contains("Intake, R&D <lab>, Dispatch"), said);
        assertEquals(0, PhaseEdits.closedCount(model(editor)));
        Dialogs.press("Close Phase", () -> Widgets.click(Widgets.button(page, "Close phase")));
        assertEquals(1, PhaseEdits.closedCount(model(editor)));

        Widgets.choose(page, "Phase", "Phase 1 ✓");
        Widgets.click(Widgets.button(page, "Reopen phase"));
        assertEquals(0, PhaseEdits.closedCount(model(editor)));
        Ui.undo();
        assertEquals(1, PhaseEdits.closedCount(model(editor)));
    }

    @Test
    void aPastedBlockGoesByNameInOneStep() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Table table = Widgets.find(show(editor, "progress"), Table.class);
        Clipboards.putText("Module\tHours\tFailures\r\ndispatch\t120,5\t7\r\nIntake\t80\t11\r\n");
        Menus.choose(table, "Paste");
        assertEquals(120.5, Estimates.hoursInPhase(module(editor, 2), 1));
        assertEquals(11, Estimates.failuresInPhase(module(editor, 0), 1));
        Ui.undo();
        assertTrue(Models.modules(model(editor)).stream()
                .allMatch(module -> module.getObservations().isEmpty()));
    }

    @Test
    void aColumnPastedIntoACellFillsDownwards() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Table table = Widgets.find(show(editor, "progress"), Table.class);
        Clipboards.putText("5\n6\n");
        openCell(table, 1, FAILURES).paste();
        Ui.waitUntil("the block is pasted", () -> Estimates.failuresInPhase(module(editor, 2), 1) == 6);
        assertEquals(5, Estimates.failuresInPhase(module(editor, 1), 1));
    }

    @Test
    void aBlockWithBadCellsChangesNothingAndNamesThem() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "progress");
        Clipboards.putText("Intake\t80\t11\nDespatch\t1\t1\nDispatch\tmany\t2\n");
        Menus.choose(Widgets.find(page, Table.class), "Paste");
        waitForText(page, "Line 2: there is no row named \"Despatch\"");
        waitForText(page, "Line 3, Actual h: \"many\" is not a number.");
        assertFalse(Recording.isRecorded(module(editor, 0), 1));
    }

    @Test
    void filledInHoursLeaveTheFailuresOpenAndClosingAsksAboutThem() throws CoreException {
        TrdaEditor first = openPlanned(mill());
        Widgets.click(Widgets.button(show(first, "progress"), "Fill in hours"));
        IFile file = first.file().orElseThrow();
        Ui.save();
        page().closeEditor(first, false);

        TrdaEditor editor = open(file);
        Control page = show(editor, "progress");
        Table table = Widgets.find(page, Table.class);
        assertEquals("", table.getItem(0).getText(FAILURES));
        enter(table, 1, FAILURES, "0");
        String said = Dialogs.press("Cancel", () -> Widgets.click(Widgets.button(page, "Close phase")));
        assertTrue(said.contains("No failures are entered for Intake, Dispatch."), said);
        assertEquals(0, PhaseEdits.closedCount(model(editor)));

        Dialogs.press("Close Phase", () -> Widgets.click(Widgets.button(page, "Close phase")));
        assertTrue(Recording.hasFailures(module(editor, 0), 1));
    }

    @Test
    void aPhaseIsFilledInAndClosedByKeyboardAndThePageFollows() throws CoreException {
        useSmallScreen();
        SystemModel model = mill();
        IntStream.range(0, 17).forEach(i -> model.getStructure().getMembers().add(Models.newModule("Part " + i)));
        PhaseEdits.setBudget(model, 30_000);
        TrdaEditor editor = openPlanned(model);
        Control page = show(editor, "progress");
        Table table = Widgets.find(page, Table.class);
        Ui.waitUntil("the table has the focus", table::isFocusControl);

        Ui.runCommand("org.trda.ui.fillHours");
        IntStream.range(0, 20).forEach(row -> type(table, String.valueOf(row)));
        assertEquals(19, Estimates.failuresInPhase(module(editor, 19), 1));
        Ui.waitUntil("the last row shows", () -> isOnScreen(page, table, 19));
        Ui.runCommand("org.trda.ui.closePhase");
        assertEquals(1, PhaseEdits.closedCount(model(editor)));
    }

    @Test
    void newFaultsAreEnteredOnRequestAndGetHours() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        long before = sum(budgets(editor).getFirst());
        Control page = show(editor, "progress");
        Table table = Widgets.find(page, Table.class);
        assertEquals(NEW_FAULTS, table.getColumnCount());
        clickLink(page, "Add new faults");
        type(table, "200");
        assertEquals(200, NewCode.faults(module(editor, 0), 1));
        allocate(editor);
        assertTrue(sum(budgets(editor).getFirst()) > before);
    }

    @Test
    void risingFailuresAreNamedAndTheForecastAnswersForAnyStretch() throws CoreException {
        SystemModel model = mill();
        int[] counts = {1, 2, 4, 7, 11, 16, 22, 30};
        Histories.attach(
                Models.modules(model).getFirst(),
                new FailureLog(IntStream.range(0, counts.length)
                        .mapToObj(i -> Stretch.counted(10 * i, 10 * i + 10, counts[i]))
                        .toList()));
        Estimation estimation = Estimation.of(model);
        TrdaEditor editor = open(createFile("mill.trda", model));
        Control page = show(editor, "progress");
        waitForText(page, estimation.warnings().getFirst());

        unfold(page, "Look ahead");
        Widgets.field(page, "Hours of further test").setText("25");
        waitForText(page, estimation.forecast(Models.modules(model).getFirst()).aheadSentence(25, "hour"));
        Widgets.field(page, "Failures per hour to get under").setText("0");
        waitForText(page, "Enter a number above 0");
    }
}
