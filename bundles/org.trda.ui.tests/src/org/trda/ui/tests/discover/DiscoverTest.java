package org.trda.ui.tests.discover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.CommonNavigator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.model.SoftwareModule;
import org.trda.model.TimeRuleKind;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.discover.CodeFolders;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.explorer.ModuleFolders;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Menus;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.WorkbenchTest;
import org.trda.ui.wizards.create.NewModelWizard;
import org.trda.ui.workspace.WorkspaceFiles;

class DiscoverTest extends WorkbenchTest {
    private static final String ALLOCATE = "Allocate test resources";

    @BeforeEach
    void writeCode() throws CoreException {
        source("core/a.c", 300);
        source("web/b.c", 100);
    }

    private void source(String path, int lines) throws CoreException {
        WorkspaceFiles.create(project().getFile(path), "work();\n".repeat(lines).getBytes(StandardCharsets.UTF_8));
    }

    private static CommonNavigator explorer() throws CoreException {
        return (CommonNavigator) page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    }

    private static void choose(String command, IResource... resources) throws CoreException {
        CommonNavigator explorer = explorer();
        Ui.waitUntil("they are selected", () -> {
            explorer.selectReveal(new StructuredSelection(resources));
            return explorer.getCommonViewer().getStructuredSelection().toList().equals(List.of(resources));
        });
        Menus.choose(explorer.getCommonViewer().getControl(), command);
    }

    /** The wizard reads the code in an event loop of its own, which a test must let end before it waits. */
    private static void whenRead(Shell dialog, Dialogs.Answer answer) {
        dialog.getDisplay().timerExec(20, () -> {
            if (Widgets.find(dialog, Table.class).getItemCount() == 0) {
                whenRead(dialog, answer);
                return;
            }
            try {
                answer.give(dialog);
            } catch (Exception | AssertionError failure) {
                dialog.close();
                throw new IllegalStateException(failure);
            }
        });
    }

    private static void finish(Dialogs.Answer first, Dialogs.Step opener) {
        Dialogs.answer(
                shell -> whenRead(shell, dialog -> {
                    first.give(dialog);
                    Widgets.click(Widgets.button(dialog, "Finish"));
                }),
                opener);
    }

    private static List<String> firstColumn(Shell dialog) {
        return Arrays.stream(Widgets.find(dialog, Table.class).getItems())
                .map(item -> item.getText(0))
                .toList();
    }

    private static Text box(Shell dialog, String label) {
        Label before = Widgets.find(
                dialog, Label.class, each -> each.getText().replace("&", "").equals(label + ":"));
        List<Control> row = List.of(before.getParent().getChildren());
        return (Text) row.get(row.indexOf(before) + 1);
    }

    private static void budget(Shell dialog, String hours) {
        box(dialog, "Budget in test hours").setText(hours);
    }

    private static TrdaEditor editor() {
        return (TrdaEditor) page().getActiveEditor();
    }

    private static List<SoftwareModule> modules() {
        return Models.modules(session(editor()).model());
    }

    private static void settle() {
        Ui.waitUntil("the plan is made", () -> !Allocations.isRunning(session(editor())));
    }

    @Test
    void aProjectGetsASavedPlanAndTheNextTimeNoWizard() throws CoreException {
        finish(
                dialog -> {
                    assertEquals(List.of("core", "web"), firstColumn(dialog));
                    budget(dialog, "lots");
                    assertFalse(Widgets.button(dialog, "Finish").isEnabled());
                    budget(dialog, "400");
                    box(dialog, "Test hours").setText("500");
                    assertFalse(Widgets.button(dialog, "Finish").isEnabled());
                    box(dialog, "Faults found").setText("30");
                    box(dialog, "Faults escaped").setText("10");
                },
                () -> choose(ALLOCATE, project()));

        TrdaEditor editor = editor();
        assertEquals(project().getFile("test-plan.trda"), editor.file().orElseThrow());
        assertFalse(editor.isDirty());
        assertEquals(Allocations.PLAN_PAGE, editor.getActivePageInstance().getId());
        assertEquals(30, modules().getFirst().getA(), 1e-9);
        assertEquals(List.of(300L), modules().getFirst().getPlannedHours());

        choose(ALLOCATE, project());
        settle();
        assertSame(editor, editor());
    }

    @Test
    void aModuleOpensItsFolderWhichShowsItsHours() throws CoreException {
        source("other/c.c", 100);
        finish(
                dialog -> budget(dialog, "400"),
                () -> choose(ALLOCATE, project().getFolder("core"), project().getFolder("web")));
        assertEquals(2, modules().size());

        ModuleFolders.open(modules().getLast());

        CommonNavigator explorer = explorer();
        assertEquals(
                project().getFolder("web"),
                explorer.getCommonViewer().getStructuredSelection().getFirstElement());
        TreeItem item = explorer.getCommonViewer().getTree().getSelection()[0];
        Ui.waitUntil("the hours show", () -> item.getText().endsWith(" 100 h"));
        page().closeAllEditors(false);
        Ui.waitUntil("the hours are gone", () -> item.getText().equals("web"));
    }

    @Test
    void anUpdateShowsItsChangesAndCanBeUndone() throws CoreException {
        finish(dialog -> budget(dialog, "400"), () -> choose(ALLOCATE, project()));
        source("till/c.c", 100);

        finish(
                dialog -> assertEquals("till", firstColumn(dialog).getFirst()),
                () -> choose("Update from Code...", project().getFile("test-plan.trda")));
        settle();

        assertEquals(List.of(80L), modules().getLast().getPlannedHours());
        session(editor()).undo();
        session(editor()).undo();
        assertEquals(2, modules().size());
    }

    @Test
    void aFolderOutsideIsLinkedAndLeftAsItWas(@TempDir Path temp) throws IOException, CoreException {
        Path folder = Files.createDirectories(temp.resolve("Outside code"));
        Files.writeString(folder.resolve("main.c"), "work();\n");
        IProject made = ResourcesPlugin.getWorkspace().getRoot().getProject("Outside code");
        try {
            Dialogs.answer(
                    shell -> whenRead(shell, Shell::close),
                    () -> CodeFolders.open(page().getWorkbenchWindow(), folder));
            assertFalse(made.exists());

            finish(dialog -> budget(dialog, "10"), () -> CodeFolders.open(page().getWorkbenchWindow(), folder));

            assertEquals(made.getFile("test-plan.trda"), editor().file().orElseThrow());
            assertTrue(made.getFolder("Outside code").isLinked());
            try (Stream<Path> files = Files.list(folder)) {
                assertEquals(1, files.count());
            }
        } finally {
            page().closeAllEditors(false);
            made.delete(true, null);
        }
    }

    @Test
    void modulesDrawnByHandShareTheLastRelease() {
        Dialogs.answer(
                dialog -> {
                    box(dialog, "Test hours").setText("500");
                    box(dialog, "Faults found").setText("30");
                    box(dialog, "Faults escaped").setText("10");
                    Widgets.click(Widgets.button(dialog, "Finish"));
                },
                () -> {
                    NewModelWizard wizard = new NewModelWizard();
                    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project()));
                    new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open();
                });

        Widgets.click(Widgets.tool(show(editor(), "system"), "Add in series"));
        Widgets.click(Widgets.tool(show(editor(), "system"), "Add in series"));

        assertEquals(500, PhaseEdits.budget(session(editor()).model()));
        assertEquals(TimeRuleKind.SUM, session(editor()).model().getTimeRule());
        assertEquals(
                List.of(20.0, 20.0),
                modules().stream().map(SoftwareModule::getA).toList());
        assertEquals(Math.log(4) / 250, modules().getFirst().getB(), 1e-12);
    }
}
