package org.trda.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.CommonNavigator;
import org.junit.jupiter.api.Test;
import org.trda.core.text.Figures;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.file.ModelFiles;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.Editors;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Menus;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.wizards.create.NewModelWizard;

class AllocateTest extends PlanningTest {
    private static void waitForSelection(TrdaEditor editor, String field, String text) {
        Text box = Widgets.field(editor.getActivePageInstance().getPartControl(), field);
        Ui.waitUntil(field + " is selected", () -> box.getSelectionText().equals(text));
    }

    private static void allocateFromExplorer(IFile file) throws PartInitException {
        CommonNavigator explorer = (CommonNavigator) page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Ui.waitUntil("the file is selected", () -> {
            explorer.selectReveal(new StructuredSelection(file));
            return explorer.getCommonViewer().getStructuredSelection().toList().equals(List.of(file));
        });
        Menus.choose(explorer.getCommonViewer().getControl(), ALLOCATE);
    }

    @Test
    void aNewModelIsEditedAllocatedUndoneRedoneSavedAndReopened() throws CoreException {
        Dialogs.press("Finish", () -> {
            NewModelWizard wizard = new NewModelWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project()));
            new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open();
        });
        TrdaEditor editor = (TrdaEditor) page().getActiveEditor();
        IFile file = editor.file().orElseThrow();
        Control system = show(editor, "system");
        for (int i = 0; i < 3; i++) {
            Widgets.click(Widgets.tool(system, "Add in series"));
        }
        session(editor).select(List.of(module(editor, 1)));
        Ui.waitUntil(
                "its fields show",
                () -> Widgets.field(system, "Name")
                        .getText()
                        .equals(module(editor, 1).getName()));
        Widgets.type(Widgets.field(system, "Name"), "R&D <lab>");
        Widgets.type(Widgets.field(system, "Expected faults"), "120");
        Widgets.type(Widgets.field(show(editor, "settings"), "Budget"), "2,400");

        allocateFromExplorer(file);
        settle(editor);
        List<List<Long>> planned = budgets(editor);
        assertEquals(2400, planned.stream().mapToLong(PlanningTest::sum).sum());
        assertTrue(planned.stream().allMatch(hours -> hours.size() == 4));
        // Four times the faults take two more halvings, of 100 hours each.
        assertEquals(200, sum(planned.get(1)) - sum(planned.get(0)), 3);

        Ui.undo();
        assertEquals(List.of(List.of(), List.of(), List.of()), budgets(editor));
        assertNull(model(editor).getAllocation());
        assertEquals(List.of(600L, 600L, 600L, 600L), PhaseEdits.hours(model(editor)));
        Ui.redo();
        assertEquals(planned, budgets(editor));

        Ui.save();
        page().closeEditor(editor, false);
        TrdaEditor reopened = open(file);
        assertEquals(planned, budgets(reopened));
        assertFalse(plan(reopened).outOfDate());
        Table table = Widgets.find(show(reopened, "plan"), Table.class);
        assertEquals("R&D <lab>", table.getItem(1).getText(0).replace(" ▲", ""));
        assertEquals(Figures.hours(planned.get(1).get(2)), table.getItem(1).getText(3));
        assertEquals("2,400", table.getItem(3).getText(5));
    }

    @Test
    void aClosedFileOpensOnItsPlanAndStaysUnsaved() throws CoreException {
        IFile file = createFile("mill.trda", mill());
        long stamp = file.getModificationStamp();
        allocateFromExplorer(file);
        TrdaEditor editor = Editors.find(file).orElseThrow();
        String summary = plan(editor).summary();
        assertEquals("plan", editor.getActivePageInstance().getId());
        assertTrue(Widgets.texts(show(editor, "plan")).contains(summary));
        assertTrue(editor.isDirty());
        assertEquals(stamp, file.getModificationStamp());
    }

    @Test
    void cancellingChangesNothing() throws CoreException {
        SystemModel endless = mill();
        endless.setSolver("de");
        endless.setPopulation(1000);
        endless.setGenerations(1_000_000);
        TrdaEditor editor = open(createFile("mill.trda", endless));
        Ui.runCommand(EditorPage.ALLOCATE);
        Control page = show(editor, "plan");
        waitForText(page, "Allocating test resources");
        Widgets.click(Widgets.button(page, "Cancel"));
        settle(editor);
        assertFalse(editor.isDirty());
        assertArrayEquals(ModelFiles.toBytes(endless), ModelFiles.toBytes(model(editor)));
        waitForText(page, "No plan yet");
    }

    @Test
    void anEditMadeMeanwhileSurvivesAndOutdatesThePlan() throws CoreException {
        TrdaEditor editor = open(createFile("mill.trda", mill()));
        // The result arrives through the event loop, which does not run between these two lines.
        Allocations.start(editor);
        session(editor).edit("Change", () -> module(editor, 0).setA(90));
        assertTrue(plan(editor).outOfDate());
        assertEquals(90, module(editor, 0).getA());

        Control page = show(editor, "plan");
        waitForText(page, "This plan is out of date");
        long before = sum(budgets(editor).getFirst());
        Widgets.click(Widgets.button(page, "Allocate again"));
        assertFalse(plan(editor).outOfDate());
        assertFalse(Widgets.texts(page).contains("out of date"));
        assertTrue(sum(budgets(editor).getFirst()) > before);
    }

    @Test
    void undoingAnEditMakesThePlanCurrentAgain() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Widgets.type(Widgets.field(show(editor, "settings"), "Mission time"), "100");
        Control page = show(editor, "plan");
        waitForText(page, "This plan is out of date");
        assertFalse(Widgets.texts(page).contains("Proven"));
        Ui.undo();
        waitForText(page, "Proven");
        assertFalse(Widgets.texts(page).contains("out of date"));
    }

    @Test
    void theFieldBeingTypedInIsCommitted() throws CoreException {
        TrdaEditor editor = open(createFile("mill.trda", mill()));
        Widgets.field(show(editor, "settings"), "Budget").setText("2100");
        allocate(editor);
        assertEquals(2100, plan(editor).hours());
    }

    @Test
    void anErrorIsExplainedAndLeadsToItsField() throws CoreException {
        SystemModel model = mill();
        model.setMissionTime(-1);
        TrdaEditor editor = open(createFile("mill.trda", model));
        String said = Dialogs.press("Go to the Place", () -> Ui.runCommand(EditorPage.ALLOCATE));
        assertTrue(said.contains("Mission time"), said);
        assertEquals("settings", editor.getActivePageInstance().getId());
        waitForSelection(editor, "Mission time", "-1");
        assertFalse(editor.isDirty());
    }

    @Test
    void contradictoryLimitsAreExplainedAndLeadToTheLimit() throws CoreException {
        SystemModel model = mill();
        Models.modules(model).getFirst().setMinHours(100);
        model.setCostCap(50.0);
        TrdaEditor editor = open(createFile("mill.trda", model));
        String said = Dialogs.press("Go to the Place", () -> Ui.runCommand(EditorPage.ALLOCATE));
        assertTrue(said.contains("the cheapest costs 200"), said);
        waitForSelection(editor, "Cost cap", "50");
        assertNull(model(editor).getAllocation());
    }
}
