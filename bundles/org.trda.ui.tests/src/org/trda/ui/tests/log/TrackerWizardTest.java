package org.trda.ui.tests.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.Schedule;
import org.trda.model.progress.Estimates;
import org.trda.ui.charts.ChartView;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.Wizards;
import org.trda.ui.tests.harness.WorkbenchTest;
import org.trda.ui.wizards.log.LogImportWizard;

/** A synthetic export, from its check boxes to next week's one click. */
class TrackerWizardTest extends WorkbenchTest {
    private static final String EXPORT = """
            Issue key,Issue Type,Resolution,Created,Components
            S-1,Bug,Fixed,2024-03-04,api
            S-2,Bug,Duplicate,2024-03-05,api
            S-3,Story,,2024-03-06,db
            S-4,Bug,,2024-03-07,R&D
            S-5,Incident,,2024-03-08,db
            """;

    private IFile export(String name, String text) throws CoreException {
        return createFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static SystemModel model() {
        SystemModel model = Models.newSystem("Synthetic");
        model.getStructure().getMembers().addAll(List.of(Models.newModule("api"), Models.newModule("db")));
        return model;
    }

    private static List<Long> failures(EditorSession session, int phase) {
        return Models.modules(session.model()).stream()
                .map(module -> (long) Estimates.failuresInPhase(module, phase))
                .toList();
    }

    private static void click(Shell dialog, String button) {
        Widgets.click(Widgets.button(dialog, button));
    }

    private static TreeItem box(Shell dialog, String text) {
        return Stream.of(Widgets.find(dialog, Tree.class).getItems())
                .flatMap(column -> Stream.of(column.getItems()))
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static void toggle(TreeItem box) {
        box.setChecked(!box.getChecked());
        Event event = new Event();
        event.item = box;
        event.detail = SWT.CHECK;
        Widgets.send(box.getParent(), SWT.Selection, event);
    }

    @Test
    void theChoicesOfOneWeekMakeTheNextOneClick() throws CoreException {
        EditorSession session = session(open(createFile("m.trda", model())));
        IFile first = export("first.csv", EXPORT);
        Dialogs.answer(
                dialog -> {
                    Widgets.find(dialog, Text.class).setText(first.getLocation().toOSString());
                    assertFalse(Widgets.button(dialog, "Finish").isEnabled());
                    click(dialog, "Next >");
                    assertTrue(box(dialog, "Bug (3)").getChecked());
                    assertFalse(box(dialog, "Duplicate (1)").getChecked());
                    toggle(box(dialog, "Incident (1)"));
                    assertTrue(Widgets.texts(dialog).contains("Read 5 rows from Jira, counted 3"));
                    click(dialog, "Next >");
                    Widgets.find(dialog, Text.class).setText("8");
                    click(dialog, "Next >");
                    assertTrue(Widgets.texts(dialog).contains("Choose Map Components"));
                    Dialogs.answer(
                            mapping -> {
                                Widgets.choose(Widgets.find(mapping, Combo.class), "db");
                                click(mapping, "Assign");
                                click(mapping, "OK");
                            },
                            () -> click(dialog, "Map Components..."));
                    click(dialog, "Next >");
                    Ui.waitUntil(
                            "the fan is drawn",
                            () -> Widgets.find(dialog, ChartView.class).data().isPresent());
                    assertTrue(Widgets.texts(dialog).contains("20 hours"), Widgets.texts(dialog));
                    click(dialog, "Finish");
                },
                () -> LogImportWizard.openForHistory(page().getWorkbenchWindow().getShell(), session));
        assertEquals(List.of(1L, 2L), failures(session, Estimates.HISTORY));

        WizardDialog next =
                Wizards.openImport(LogImportWizard.ID, export("next.csv", EXPORT + "S-6,Incident,,2024-03-13,R&D\n"));
        Ui.waitUntil("it can finish", () -> Wizards.canFinish(next));
        assertTrue(Widgets.texts(next.getShell()).contains("4 failures in 2 modules"));
        click(next.getShell(), "Finish");
        assertEquals(List.of(1L, 3L), failures(session, Estimates.HISTORY));
        assertEquals(
                80, Estimates.hoursBeforePlan(Models.modules(session.model()).getFirst()));
        session.undo();
        session.undo();
        assertNull(session.model().getLogSettings());
    }

    @Test
    void aDatedPhaseTakesItsRowsAndItsPlannedHours() throws CoreException {
        SystemModel model = model();
        LocalDate start = LocalDate.of(2024, 3, 5);
        Schedule.setDates(
                model, Stream.of(0, 9, 19, 29, 39).map(start::plusDays).toList());
        Models.modules(model).forEach(module -> module.getPlannedHours().addAll(List.of(70L, 10L, 10L, 10L)));
        EditorSession session = session(open(createFile("m.trda", model)));
        WizardDialog wizard = Wizards.openImport(LogImportWizard.ID, export("x.csv", EXPORT.replace("R&D", "DB")));
        Ui.waitUntil("it can finish", () -> Wizards.canFinish(wizard));
        click(wizard.getShell(), "Finish");
        assertEquals(List.of(0L, 1L), failures(session, 1));
        assertEquals(70, Estimates.hoursInPhase(Models.modules(session.model()).getFirst(), 1));
        assertTrue(session.model().getPhases().getFirst().isClosed());
    }
}
