package org.trda.ui.tests.create;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.WorkbenchTest;
import org.trda.ui.wizards.create.Example;
import org.trda.ui.wizards.create.ExampleProjectWizard;
import org.trda.ui.wizards.create.NewModelWizard;

class NewWizardsTest extends WorkbenchTest {
    private final IProject newProject = ResourcesPlugin.getWorkspace().getRoot().getProject("Made by a wizard");

    @AfterEach
    void deleteNewProject() throws CoreException {
        page().closeAllEditors(false);
        newProject.delete(true, null);
    }

    @Test
    void createsAnEmptyModelInTheSelectedProject() {
        run(NewModelWizard.ID, dialog -> {
            name(dialog).setText("R&D plan");
            finish(dialog);
        });

        SystemModel model = openModel(project().getFile("R&D plan.trda"));
        assertEquals("R&D plan", model.getName());
        assertEquals(List.of(), Models.modules(model));
    }

    @Test
    void copiesAnExampleIntoAProjectAndFolderThatDoNotExistYet() throws CoreException {
        run(NewModelWizard.ID, dialog -> {
            folder(dialog).setText(newProject.getName() + "/release 2");
            Widgets.click(Widgets.button(dialog, Example.PAPER.title()));
            finish(dialog);
        });

        IFile file = newProject.getFile("release 2/system.trda");
        assertArrayEquals(Example.PAPER.content(), file.readAllBytes());
        assertEquals(10, Models.modules(openModel(file)).size());
    }

    @Test
    void suggestsAFreeNameAndRefusesBadOnes() throws CoreException {
        createFile("system.trda", Models.newSystem("Already there"));

        run(NewModelWizard.ID, dialog -> {
            assertEquals("system-2.trda", name(dialog).getText());
            for (String bad : List.of("system", "", "a/b")) {
                name(dialog).setText(bad);
                assertRefused(dialog);
            }
            name(dialog).setText("good");
            assertTrue(Widgets.button(dialog, "Finish").isEnabled());
            for (String bad : List.of(" ", "/", "..", project().getName() + "/system.trda")) {
                folder(dialog).setText(bad);
                assertRefused(dialog);
            }
            dialog.close();
        });
    }

    @Test
    void createsTheExampleProject() throws CoreException {
        run(ExampleProjectWizard.ID, dialog -> {
            name(dialog).setText(newProject.getName());
            finish(dialog);
        });

        for (Example example : Example.values()) {
            assertArrayEquals(
                    example.content(), newProject.getFile(example.fileName()).readAllBytes());
        }
        assertTrue(newProject.getFile("phase-3-results.csv").exists());
        assertEquals(
                "Online shop", openModel(newProject.getFile("online-shop.trda")).getName());
    }

    private void run(String wizardId, Dialogs.Answer answer) {
        Dialogs.answer(answer, () -> {
            IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard(wizardId)
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project()));
            new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open();
        });
    }

    private static Text name(Shell dialog) {
        return boxes(dialog).get(0);
    }

    private static Text folder(Shell dialog) {
        return boxes(dialog).get(1);
    }

    private static List<Text> boxes(Shell dialog) {
        return Widgets.all(dialog, Text.class).stream()
                .filter(Text::getEditable)
                .toList();
    }

    private static void finish(Shell dialog) {
        Widgets.click(Widgets.button(dialog, "Finish"));
    }

    private static void assertRefused(Shell dialog) {
        assertFalse(Widgets.button(dialog, "Finish").isEnabled());
        assertFalse(((WizardDialog) dialog.getData()).getErrorMessage().isBlank());
    }

    private static SystemModel openModel(IFile expected) {
        TrdaEditor editor = assertInstanceOf(TrdaEditor.class, page().getActiveEditor());
        assertEquals(expected, editor.file().orElseThrow());
        return session(editor).model();
    }
}
