package org.trda.ui.tests.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.ui.tests.harness.Wizards.canFinish;
import static org.trda.ui.tests.harness.Wizards.press;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.trda.core.solver.Progress;
import org.trda.exchange.modules.ModuleExport;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.model.planning.Allocator;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Wizards;
import org.trda.ui.tests.harness.WorkbenchTest;
import org.trda.ui.wizards.export.ExportWizard;
import org.trda.ui.wizards.inputs.Remembered;
import org.trda.ui.wizards.table.ImportTableWizard;

class ExportWizardTest extends WorkbenchTest {
    private final SystemModel model = Models.newSystem("Shop");

    ExportWizardTest() {
        model.getStructure().getMembers().add(Models.newModule("Web"));
    }

    @AfterEach
    void forgetChoices() {
        List.of("export.what", "export.replan")
                .forEach(key -> Remembered.settings().put(key, ""));
    }

    @Test
    void reportsTheEditorsUnsavedModelWithoutChangingIt() throws Exception {
        EditorSession session = session(open(createFile("shop.trda", model)));
        session.edit("Rename", () -> Models.modules(session.model()).getFirst().setName("<Portal>"));
        WizardDialog wizard = Wizards.openExport(ExportWizard.ID);
        assertTrue(wizard.getCurrentPage().getMessage().contains("no plan yet"));
        press(wizard, "Finish");
        assertTrue(content("shop-plan.html").contains("&lt;Portal&gt;"));
        assertNull(session.model().getAllocation());
    }

    @Test
    void anOutOfDatePlanCanBeMadeAfresh() throws Exception {
        Allocator.allocate(model, 0, Progress.NONE).applyTo(model);
        model.setMissionTime(50);
        WizardDialog wizard = Wizards.openExport(ExportWizard.ID, createFile("shop.trda", model));
        assertTrue(wizard.getCurrentPage().getMessage().contains("out of date"));
        press(wizard, "Allocate afresh for the report; the model is not changed");
        press(wizard, "Finish");
        assertFalse(content("shop-plan.html").contains("out of date"));
    }

    @Test
    void aModelWithErrorsGivesItsModuleTableButNoReport() throws Exception {
        Models.modules(model).getFirst().setB(-1);
        WizardDialog wizard = Wizards.openExport(ExportWizard.ID, createFile("shop.trda", model));
        assertFalse(canFinish(wizard));
        press(wizard, "Module table as CSV");
        press(wizard, "Finish");
        assertEquals("subsystem,module,a,b\n(none),Web,30,-1\n", content("shop-modules.csv"));
    }

    @Test
    void asksBeforeItReplacesAFile() throws Exception {
        createFile("shop-plan.csv", "mine".getBytes(UTF_8));
        WizardDialog wizard = Wizards.openExport(ExportWizard.ID, createFile("shop.trda", model));
        press(wizard, "Plan as CSV");
        Dialogs.press("Cancel", () -> press(wizard, "Finish"));
        assertEquals("mine", content("shop-plan.csv"));
        Dialogs.press("Replace", () -> press(wizard, "Finish"));
        assertTrue(content("shop-plan.csv").startsWith("subsystem,module,phase 1,"));
    }

    @Test
    void anExportedWorkbookImportsAgain() throws Exception {
        WizardDialog export = Wizards.openExport(ExportWizard.ID, createFile("shop.trda", model));
        press(export, "Report as a workbook");
        press(export, "Finish");
        WizardDialog back = Wizards.openImport(ImportTableWizard.ID, project().getFile("shop-plan.xlsx"));
        press(back, "Next >");
        press(back, "Next >");
        press(back, "Finish");
        SystemModel imported = ModelFiles.read(
                project().getFile("shop-plan.trda").getLocation().toPath());
        assertEquals(ModuleExport.of(model).rows(), ModuleExport.of(imported).rows());
    }

    @Test
    void startsWithTheChoicesOfTheLastExport() throws Exception {
        IFile file = createFile("shop.trda", model);
        WizardDialog first = Wizards.openExport(ExportWizard.ID, file);
        press(first, "Module table as CSV");
        press(first, "Finish");
        project().getFile("shop-modules.csv").delete(true, null);

        press(Wizards.openExport(ExportWizard.ID, file), "Finish");

        assertTrue(content("shop-modules.csv").startsWith("subsystem,module,a,b"));
    }

    private String content(String name) throws CoreException {
        IFile file = project().getFile(name);
        return new String(file.readAllBytes(), UTF_8);
    }
}
