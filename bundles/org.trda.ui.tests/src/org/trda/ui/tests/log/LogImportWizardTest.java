package org.trda.ui.tests.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.Estimates;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.Wizards;
import org.trda.ui.tests.harness.WorkbenchTest;
import org.trda.ui.wizards.log.LogImportWizard;

class LogImportWizardTest extends WorkbenchTest {
    private static final Path TOMCAT =
            Path.of(System.getProperty("trda.shared", "../shared"), "failure-data/pysrat/tomcat5");

    private IFile log(String name, String text) throws CoreException {
        return createFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private EditorSession openModel() throws CoreException {
        SystemModel model = Models.newSystem("Synthetic");
        model.getStructure().getMembers().addAll(List.of(Models.newModule("api"), Models.newModule("db")));
        return session(open(createFile("m.trda", model)));
    }

    private static SoftwareModule module(EditorSession session, int index) {
        return Models.modules(session.model()).get(index);
    }

    /** The cells of one column of the page's preview. */
    private static List<String> column(Shell dialog, int index) {
        return Stream.of(Widgets.find(dialog, Table.class).getItems())
                .map(item -> item.getText(index))
                .toList();
    }

    private static void next(Shell dialog) {
        Widgets.click(Widgets.button(dialog, "Next >"));
    }

    private static void finish(Shell dialog) {
        Widgets.click(Widgets.button(dialog, "Finish"));
    }

    private static Combo comboWith(Shell dialog, String item) {
        return Widgets.find(dialog, Combo.class, combo -> combo.indexOf(item) >= 0);
    }

    @Test
    void aPhasesResultsAreOneUndoableStep() throws CoreException {
        EditorSession session = openModel();
        Shell dialog = Wizards.openImport(
                        LogImportWizard.ID, log("r.csv", "Module;Hours;Failures\napi;120,5;14\nDB;80;0\n"))
                .getShell();
        next(dialog);
        assertEquals(List.of("120.5", "80"), column(dialog, 1));
        next(dialog);
        assertEquals(
                "Results of phase 1", comboWith(dialog, "Results of phase 1").getText());
        finish(dialog);

        assertTrue(session.model().getPhases().get(0).isClosed());
        assertEquals(14, Estimates.failuresInPhase(module(session, 0), 1));
        assertEquals(80, Estimates.hoursInPhase(module(session, 1), 1));
        session.undo();
        assertFalse(session.model().getPhases().get(0).isClosed());
        assertTrue(module(session, 0).getObservations().isEmpty());
        session.redo();
        assertEquals(120.5, Estimates.hoursInPhase(module(session, 0), 1));
    }

    @Test
    void aSingleLogGoesToTheChosenModuleOfAnEditor() throws CoreException {
        EditorSession session = openModel();
        IFile log = log("march.csv", "week,failures\n1,20\n2,30\n3,35\n4,37\n");
        Dialogs.answer(
                dialog -> {
                    Widgets.find(dialog, Text.class).setText(log.getLocation().toOSString());
                    next(dialog);
                    assertTrue(Widgets.texts(dialog).contains("only ever rises"));
                    assertFalse(Widgets.texts(dialog).contains("--"));
                    Widgets.choose(comboWith(dialog, "the running total of failures"), "the running total of failures");
                    Widgets.find(dialog, Text.class).setText("40");
                    assertEquals(List.of("37"), column(dialog, 2));
                    next(dialog);
                    assertTrue(Widgets.texts(dialog).contains("no module \"march\""));
                    assertFalse(Widgets.button(dialog, "Finish").isEnabled());
                    Widgets.choose(comboWith(dialog, "db"), "db");
                    Widgets.click(Widgets.button(dialog, "Replace parameters by the recommended fit"));
                    finish(dialog);
                },
                () -> LogImportWizard.openForHistory(page().getWorkbenchWindow().getShell(), session));

        assertEquals(160, Estimates.hoursBeforePlan(module(session, 1)));
        assertEquals(39, module(session, 1).getA(), 1.5);
        session.undo();
        assertEquals(30, module(session, 1).getA());
        assertEquals(0, Estimates.hoursBeforePlan(module(session, 1)));
    }

    @Test
    void aBugExportAsksForTheOrderOfDatesAndTheHoursPerDay() throws CoreException {
        WizardDialog wizard = Wizards.openImport(
                LogImportWizard.ID, log("bugs.csv", "Created,Component\n01/02/2024,api\n05/02/2024,db\n"));
        Shell dialog = wizard.getShell();
        next(dialog);
        assertTrue(Widgets.texts(dialog).contains("day or the month first"));
        Widgets.choose(comboWith(dialog, "Day first (31/01/2024)"), "Day first (31/01/2024)");
        assertFalse(Widgets.button(dialog, "Next >").isEnabled());
        Widgets.find(dialog, Text.class).setText("6");
        assertEquals(List.of("30", "30"), column(dialog, 1));
        assertTrue(Widgets.button(dialog, "Next >").isEnabled());
        wizard.close();
    }

    @Test
    void anErrorShowsTheFilesNameAsItIs() throws CoreException {
        WizardDialog wizard = Wizards.openImport(LogImportWizard.ID, log("R&D.csv", ""));
        assertTrue(wizard.getErrorMessage().contains("R&D.csv"), wizard.getErrorMessage());
        wizard.close();
    }

    @Test
    void theTomcatLogsGoFromImportToAPlan() throws CoreException {
        assumeTrue(Files.isDirectory(TOMCAT), "No failure data at " + TOMCAT);
        Shell dialog = Wizards.openImport(LogImportWizard.ID, project()).getShell();
        Widgets.find(dialog, Text.class)
                .setText(TOMCAT.resolve("tomcat5_jasper.csv").toString());
        Widgets.click(Widgets.button(dialog, "All"));
        next(dialog);
        assertEquals(List.of("272", "89", "74", "57", "1", "65"), column(dialog, 2));
        next(dialog);
        assertEquals(List.of("catalina", "connector", "jasper", "servlets", "tester", "webapps"), column(dialog, 0));
        assertTrue(column(dialog, 4).get(4).contains("Too few failures"));
        finish(dialog);

        EditorSession session = session((TrdaEditor) page().getActiveEditor());
        Ui.runCommand("org.trda.ui.allocate");
        Ui.waitUntil("the plan is there", () -> session.plan().isPresent());
        PlanView plan = session.plan().orElseThrow();
        assertEquals(6, plan.modules().size());
        assertTrue(plan.modules().get(4).totalHours() > 0);
    }
}
