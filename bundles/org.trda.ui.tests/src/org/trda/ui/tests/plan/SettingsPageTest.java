package org.trda.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Problem;
import org.trda.core.solver.EvolutionSettings;
import org.trda.core.structure.TimeRule;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.file.ModelFiles;
import org.trda.model.parameters.PhaseParameters;
import org.trda.model.planning.Problems;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Recording;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;

class SettingsPageTest extends PlanningTest {
    private static final int NAME = 2;
    private static final int HOURS = 3;
    private static final int LAST_DAY = 4;
    private static final int TESTERS = 5;

    private static void assertUndoable(TrdaEditor editor, Runnable step) {
        byte[] before = ModelFiles.toBytes(model(editor));
        step.run();
        byte[] after = ModelFiles.toBytes(model(editor));
        assertFalse(Arrays.equals(before, after));
        Ui.undo();
        assertArrayEquals(before, ModelFiles.toBytes(model(editor)));
        Ui.redo();
        assertArrayEquals(after, ModelFiles.toBytes(model(editor)));
    }

    @Test
    void everySettingIsStoredAndUndone() throws CoreException {
        TrdaEditor editor = open(createFile("mill.trda", mill()));
        Control page = show(editor, "settings");
        assertFalse(Widgets.texts(page).contains("Generations"));
        assertUndoable(editor, () -> Widgets.choose(page, "Solver", "DE-TRDAA"));
        assertUndoable(editor, () -> Widgets.choose(page, "Mutation", "rand/1"));
        assertUndoable(editor, () -> Widgets.choose(page, "Goal", "Lowest cost for the target"));
        assertUndoable(editor, () -> Widgets.choose(page, "Redundant modules", "Tested one after another (sum)"));
        Map.of(
                        "Name",
                        "Works",
                        "Mission time",
                        "1e2",
                        "Target reliability",
                        "0,9",
                        "Cost cap",
                        "5000",
                        "Seed",
                        "7",
                        "Population",
                        "30",
                        "Generations",
                        "50",
                        "Scale factor F",
                        "0.8",
                        "Crossover rate CR",
                        "0.3",
                        "Threshold θ",
                        "0.95")
                .forEach((label, text) -> assertUndoable(editor, () -> Widgets.type(Widgets.field(page, label), text)));

        Problem problem = Problems.of(model(editor));
        assertEquals("Works", model(editor).getName());
        assertEquals(100, problem.missionTime());
        assertEquals(TimeRule.SUM, problem.timeRule());
        assertEquals(new Goal(Goal.Objective.COST, 0.9, 5000), problem.goal());
        assertEquals(
                new EvolutionSettings(7, 30, 50, 0.8, 0.3, 0.95, EvolutionSettings.Strategy.RAND_1),
                Problems.settings(model(editor), 0).evolution());
    }

    @Test
    void phasesAreAddedEditedSplitAndRemoved() throws CoreException {
        TrdaEditor editor = open(createFile("mill.trda", mill()));
        Control page = show(editor, "settings");
        Table table = Widgets.find(page, Table.class);
        assertUndoable(editor, () -> Widgets.click(Widgets.button(page, "Add phase")));
        assertUndoable(editor, () -> enter(table, 0, HOURS, "1,001"));
        assertEquals(List.of(1001L, 600L, 600L, 600L), PhaseEdits.hours(model(editor)));
        assertEquals("2,801", Widgets.field(page, "Budget").getText());
        assertUndoable(editor, () -> enter(table, 3, NAME, "Beta"));
        assertUndoable(editor, () -> Widgets.click(Widgets.button(page, "Split evenly")));
        assertEquals(List.of(700L, 700L, 700L, 701L), PhaseEdits.hours(model(editor)));
        table.setSelection(1);
        assertUndoable(editor, () -> Widgets.click(Widgets.button(page, "Remove phase")));
        assertEquals("Beta", PhaseEdits.label(model(editor), 2));
        assertUndoable(editor, () -> Widgets.type(Widgets.field(page, "Phases"), "2"));
        assertEquals(List.of(1050L, 1051L), PhaseEdits.hours(model(editor)));
    }

    @Test
    void removingAPhaseMovesLaterBudgetsAndEntriesUp() throws CoreException, InputException {
        TrdaEditor editor = openPlanned(mill());
        SoftwareModule module = module(editor, 0);
        session(editor).tryEdit("Enter", () -> {
            Recording.record(module, 2, 20, 2);
            Recording.record(module, 3, 30, 3);
        });
        List<Long> before = budgets(editor).getFirst();
        Control page = show(editor, "settings");
        Widgets.find(page, Table.class).setSelection(1);
        Widgets.click(Widgets.button(page, "Remove phase"));
        assertEquals(List.of(before.get(0), before.get(2)), module.getPlannedHours());
        assertEquals(30, Estimates.hoursInPhase(module, 2));
        assertFalse(session(editor).hasErrors());
    }

    @Test
    void aClosedPhaseIsLocked() throws CoreException {
        SystemModel model = mill();
        model.getPhases().getFirst().setClosed(true);
        TrdaEditor editor = open(createFile("mill.trda", model));
        Control page = show(editor, "settings");
        Table table = Widgets.find(page, Table.class);
        table.setSelection(0);
        Widgets.send(table, SWT.Selection, new Event());
        Widgets.press(table, SWT.CR, 0);
        assertEquals(List.of(), Widgets.all(table, Text.class));
        assertFalse(Widgets.button(page, "Remove phase").isEnabled());

        Widgets.type(Widgets.field(page, "Budget"), "500");
        waitForText(page, "The closed phases already have 600 hours.");
        Widgets.type(Widgets.field(page, "Budget"), "1000");
        assertEquals(List.of(600L, 200L, 200L), PhaseEdits.hours(model(editor)));
    }

    @Test
    void savingCommitsACellAndBadTextIsRefused() throws CoreException {
        TrdaEditor editor = open(createFile("mill.trda", mill()));
        Control page = show(editor, "settings");
        Table table = Widgets.find(page, Table.class);
        openCell(table, 1, HOURS).setText("450");
        Ui.save();
        assertFalse(editor.isDirty());
        enter(table, 1, HOURS, "-3");
        waitForText(page, "Hours must be from 0");
        assertEquals(List.of(600L, 450L, 600L), PhaseEdits.hours(model(editor)));
    }

    @Test
    void datesStayFoldedUntilAFirstDayBringsTheirColumns() throws CoreException {
        TrdaEditor editor = open(createFile("mill.trda", mill()));
        Control page = show(editor, "settings");
        Table table = Widgets.find(page, Table.class);
        assertFalse(Widgets.texts(page).contains("First day"));
        assertEquals(HOURS + 1, table.getColumnCount());

        unfold(page, "Dates and testers");
        assertUndoable(editor, () -> Widgets.type(Widgets.field(page, "First day"), "2027-03-01"));
        assertUndoable(editor, () -> enter(table, 0, LAST_DAY, "2027-03-05"));
        assertUndoable(editor, () -> enter(table, 0, TESTERS, "3"));
        assertEquals(3 * 8 * 5, PhaseEdits.hours(model(editor)).getFirst());
        assertUndoable(editor, () -> Widgets.type(Widgets.field(page, "Holidays"), "2027-03-02"));
        assertEquals(3 * 8 * 4, PhaseEdits.hours(model(editor)).getFirst());
        waitForText(page, "Working days by phase: 4, 15, 10.");
    }

    @Test
    void aDatedModelsPageHasTheFocusWhenItFirstShows() throws CoreException {
        SystemModel model = mill();
        PhaseParameters.FIRST_DAY.set(model, "2027-03-01");
        TrdaEditor editor = open(createFile("mill.trda", model));
        show(editor, "modules");
        Control page = show(editor, "settings");
        assertEquals("2027-03-01", Widgets.field(page, "First day").getText());
        assertEquals(
                Widgets.all(page, ScrolledComposite.class).getLast().getContent(),
                page.getDisplay().getFocusControl());
    }
}
