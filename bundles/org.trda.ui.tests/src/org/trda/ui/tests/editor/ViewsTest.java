package org.trda.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.ui.diagram.SystemPage;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.table.ModulesPage;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Menus;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;

class ViewsTest extends ShopTest {
    @Test
    void markersFollowTheModelAndLeadToTheField() {
        session().edit("Break", () -> module("Replica").setMinHours(-3));
        Ui.waitUntil("a marker appears", () -> markers(file()).size() == 1);
        IMarker marker = markers(file()).getFirst();
        assertTrue(marker.getAttribute(IMarker.MESSAGE, "").contains("Replica"));

        show(editor(), ModulesPage.ID);
        IDE.gotoMarker(editor(), marker);
        Ui.pump();
        assertEquals(SystemPage.ID, editor().getActivePageInstance().getId());
        assertEquals(List.of("Replica"), selected());
        assertEquals("-3", Widgets.field(front(), "Least hours").getSelectionText());

        Ui.undo();
        Ui.waitUntil("the marker goes", () -> markers(file()).isEmpty());
    }

    @Test
    void markersOfUnsavedEditsGoWithTheEditor() {
        session().edit("Break", () -> module("Replica").setA(-3));
        Ui.waitUntil("a marker appears", () -> markers(file()).size() == 1);
        page().closeEditor(editor(), false);
        Ui.waitUntil("the marker goes", () -> markers(file()).isEmpty());
    }

    @Test
    void closedFilesAreCheckedWhenTheyChange() throws CoreException {
        IFile closed = createFile("closed.trda", "not a model".getBytes(StandardCharsets.UTF_8));
        Ui.waitUntil("a marker appears", () -> !markers(closed).isEmpty());
        closed.setContents(ModelFiles.toBytes(Shops.model()), true, false, null);
        Ui.waitUntil("the marker goes", () -> markers(closed).isEmpty());
    }

    @Test
    void theOutlineSharesTheSelectionAndTheUndoStack() throws PartInitException {
        Tree tree = treeOf(IPageLayout.ID_OUTLINE);
        select("Replica");
        assertEquals("Replica", tree.getSelection()[0].getText());

        tree.setSelection(tree.getItem(0).getItem(2));
        Widgets.send(tree, SWT.Selection, new Event());
        assertEquals(List.of("Billing"), selected());
        undoably(() -> Menus.choose(tree, "Delete"));
        assertEquals(
                List.of("Gateway", "Storage  (1 of 2)"),
                Arrays.stream(tree.getItem(0).getItems()).map(TreeItem::getText).toList());
    }

    @Test
    void theOutlineFindsAModuleInALongGroup() throws PartInitException {
        Tree tree = treeOf(IPageLayout.ID_OUTLINE);
        session()
                .edit(
                        "Grow",
                        () -> IntStream.range(0, 300)
                                .forEach(i -> session()
                                        .model()
                                        .getStructure()
                                        .getMembers()
                                        .add(Models.newModule("m" + i))));
        select("m250");
        assertEquals("m250", tree.getSelection()[0].getText());
        assertEquals("m197 … m296", tree.getSelection()[0].getParentItem().getText());
    }

    @Test
    void propertiesFollowTheSelectionAndEditUndoably() throws PartInitException {
        Tree tree = treeOf(IPageLayout.ID_PROP_SHEET);
        page().activate(editor());
        select("Billing");
        Ui.waitUntil(
                "the module shows",
                () -> tree.getItemCount() > 2 && tree.getItem(0).getText(1).equals("Billing"));
        undoably(() -> {
            tree.setSelection(tree.getItem(1));
            Event pick = new Event();
            pick.item = tree.getItem(1);
            Widgets.send(tree, SWT.DefaultSelection, pick);
            Widgets.type(Widgets.find(tree, Text.class), "12,5");
        });
        assertEquals(12.5, module("Billing").getA());
        Ui.undo();
        assertEquals("30", tree.getItem(1).getText(1));
        page().hideView(page().findView(IPageLayout.ID_PROP_SHEET));
    }

    @Test
    void everyPageHasHelpByButtonAndByKey() {
        Set<String> texts = new HashSet<>();
        for (String id : List.of(SystemPage.ID, ModulesPage.ID, "settings", "plan", "progress")) {
            Control shown = show(editor(), id);
            String help = Dialogs.press("Close", () -> Widgets.click(Widgets.tool(shown, "Help")));
            assertTrue(help.length() > 200 && texts.add(help), id);
        }
        page().activate(editor());
        assertTrue(texts.contains(Dialogs.press("Close", () -> Ui.runCommand(TrdaEditor.PAGE_HELP))));
    }

    @Test
    void nothingRunsWhenEclipseStarts() {
        assertTrue(Arrays.stream(Platform.getExtensionRegistry().getExtensions("org.trda.ui"))
                .map(IExtension::getExtensionPointUniqueIdentifier)
                .noneMatch(Set.of("org.eclipse.ui.startup", "org.eclipse.core.resources.builders")::contains));
    }

    private static Tree treeOf(String viewId) throws PartInitException {
        PageBookView view = (PageBookView) page().showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE);
        Ui.waitUntil("the view follows the editor", () -> view.getCurrentPage() != view.getDefaultPage());
        return Widgets.find(view.getCurrentPage().getControl(), Tree.class);
    }

    private static List<IMarker> markers(IFile file) {
        try {
            return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
        } catch (CoreException failure) {
            throw new AssertionError(failure);
        }
    }
}
