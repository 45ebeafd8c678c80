package org.trda.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.core.text.InputException;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.ui.diagram.SystemPage;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.WorkbenchTest;

class ModelFileTest extends WorkbenchTest {
    private static final String NAME = "shop.trda";

    @Test
    void savesEditsAndTracksDirtyStateThroughUndo() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        TrdaEditor editor = (TrdaEditor) IDE.openEditor(page(), file);
        assertEquals(
                "org.trda.ui.model",
                file.getContentDescription().getContentType().getId());
        assertFalse(editor.isDirty());
        rename(editor, "Mine");
        assertTrue(editor.isDirty());
        Ui.undo();
        assertFalse(editor.isDirty());
        Ui.redo();
        Ui.save();
        assertFalse(editor.isDirty());
        assertEquals("Mine", ModelFiles.read(path(file)).getName());
        assertTrue(file.isSynchronized(IResource.DEPTH_ZERO));
        Ui.undo();
        assertTrue(editor.isDirty());
    }

    @Test
    void anEditThatFailsOrChangesNothingLeavesNoStep() throws Exception {
        EditorSession session = session(open(createFile(NAME, Shops.model())));
        String before = Shops.text(session);
        session.edit("Nothing", () -> {});
        assertThrows(
                InputException.class,
                () -> session.tryEdit("Refused", () -> {
                    session.model().getStructure().getMembers().clear();
                    throw new InputException("no");
                }));
        assertEquals(before, Shops.text(session));
        assertEquals(Optional.empty(), session.undoLabel());
    }

    @Test
    void undoesListsWithEqualHours() throws Exception {
        EditorSession session = session(open(createFile(NAME, Shops.model())));
        List<Long> hours = Shops.module(session, "Gateway").getPlannedHours();
        Shops.undoably(session, () -> session.edit("Plan", () -> hours.addAll(List.of(5L, 5L, 0L, 0L))));
        Shops.undoably(
                session,
                () -> session.edit("Plan", () -> {
                    hours.clear();
                    hours.addAll(List.of(0L, 5L, 7L, 5L));
                }));
    }

    @Test
    void savesAModelWithErrors() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        EditorSession session = session(open(file));
        session.edit("Break", () -> session.model().setMissionTime(-1));
        assertTrue(session.hasErrors());
        Ui.save();
        assertEquals(-1, ModelFiles.read(path(file)).getMissionTime());
    }

    @Test
    void savesUnderAnotherName() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        TrdaEditor editor = open(file);
        rename(editor, "Copy");
        Dialogs.answer(
                dialog -> {
                    Widgets.find(dialog, Text.class, text -> text.getText().equals(NAME))
                            .setText("copy");
                    Widgets.click(dialog.getDefaultButton());
                },
                editor::doSaveAs);
        assertEquals("copy.trda", editor.getPartName());
        assertFalse(editor.isDirty());
        assertEquals(
                "Copy", ModelFiles.read(path(project().getFile("copy.trda"))).getName());
        assertEquals("Shop", ModelFiles.read(path(file)).getName());
    }

    @Test
    void savesIntoANewFolder() throws Exception {
        TrdaEditor editor = open(createFile(NAME, Shops.model()));
        Dialogs.answer(
                dialog -> {
                    Widgets.find(dialog, Text.class).setText(project().getName() + "/plans/next");
                    Widgets.click(dialog.getDefaultButton());
                },
                editor::doSaveAs);
        IFile copy = project().getFile("plans/next/" + NAME);
        assertEquals(Optional.of(copy), editor.file().filter(IFile::exists));
        assertEquals("Shop", ModelFiles.read(path(copy)).getName());
    }

    @Test
    void keepsEachSavedVersionInLocalHistory() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        TrdaEditor editor = open(file);
        for (String name : List.of("Second", "Third")) {
            rename(editor, name);
            Ui.save();
        }
        Set<String> kept = new HashSet<>();
        for (IFileState state : file.getHistory(null)) {
            try (InputStream content = state.getContents()) {
                kept.add(ModelFiles.read(content.readAllBytes(), NAME).getName());
            }
        }
        assertEquals(Set.of("Shop", "Second"), kept);
    }

    @Test
    void replacesTheFileWholeAndKeepsWhoseItIs() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        try {
            Files.setAttribute(path(file), "unix:gid", 4321);
            Files.setAttribute(path(file), "unix:uid", 1234);
        } catch (FileSystemException | UnsupportedOperationException notAllowed) {
            Assumptions.abort("Only an administrator of a Unix system may give a file away");
        }
        Path before = Files.createLink(path(file).resolveSibling("before"), path(file));
        rename(open(file), "Mine");
        Ui.save();
        assertEquals("Mine", ModelFiles.read(path(file)).getName());
        assertEquals("Shop", ModelFiles.read(before).getName(), "The old file was written into");
        assertEquals(Map.of("uid", 1234, "gid", 4321), Files.readAttributes(path(file), "unix:uid,gid"));
    }

    @Test
    void asksBeforeItChangesAReadOnlyFile() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        ResourceAttributes attributes = file.getResourceAttributes();
        attributes.setReadOnly(true);
        file.setResourceAttributes(attributes);
        TrdaEditor editor = open(file);
        rename(editor, "Mine");
        Dialogs.press("No", () -> editor.doSave(null));
        assertEquals("Shop", ModelFiles.read(path(file)).getName());
        assertTrue(editor.isDirty());
        Dialogs.press("Yes", () -> editor.doSave(null));
        assertEquals("Mine", ModelFiles.read(path(file)).getName());
    }

    @Test
    void revertsToTheFileAndUndoBringsTheChangesBack() throws Exception {
        TrdaEditor editor = open(createFile(NAME, Shops.model()));
        EditorSession session = session(editor);
        String saved = Shops.text(session);
        rename(editor, "Mine");
        session.edit("Delete", () -> session.model().getStructure().getMembers().removeFirst());
        String changed = Shops.text(session);
        Ui.runCommand(IWorkbenchCommandConstants.FILE_REVERT);
        assertEquals(saved, Shops.text(session));
        assertFalse(editor.isDirty());
        Ui.undo();
        assertEquals(changed, Shops.text(session));
        assertTrue(editor.isDirty());
    }

    @Test
    void explainsABrokenFileLeavesItAloneAndOpensItOnceMended() throws Exception {
        byte[] broken = "<<<<<<< HEAD".getBytes(StandardCharsets.UTF_8);
        IFile file = createFile(NAME, broken);
        TrdaEditor editor = open(file);
        assertTrue(editor.session().isEmpty());
        assertTrue(
                Widgets.texts(editor.getActivePageInstance().getPartControl()).contains(NAME));
        assertFalse(editor.isSaveAsAllowed());
        assertArrayEquals(broken, Files.readAllBytes(path(file)));

        replace(file, "Mended");
        Ui.waitUntil("the model opens", () -> editor.session().isPresent());
        assertEquals(SystemPage.ID, editor.getActivePageInstance().getId());

        file.setContents(broken, true, false, null);
        Ui.waitUntil("the message is back", () -> editor.session().isEmpty());
    }

    @Test
    void neverOverwritesAFileThatBecameNewerOrBroken() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        TrdaEditor editor = open(file);
        rename(editor, "Mine");
        String newer = Files.readString(path(file)).replaceFirst("formatVersion=\"\\d+\"", "formatVersion=\"99\"");
        Dialogs.press(
                "Keep my changes", () -> file.setContents(newer.getBytes(StandardCharsets.UTF_8), true, false, null));
        assertTrue(Dialogs.press("OK", () -> editor.doSave(null)).contains("not overwritten"));
        assertEquals(newer, Files.readString(path(file)));
        assertTrue(editor.isDirty());
    }

    @Test
    void reloadsWhenCleanAndAsksWhenDirty() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        TrdaEditor editor = open(file);
        EditorSession session = session(editor);
        replace(file, "Theirs");
        Ui.waitUntil("it reloads", () -> session.model().getName().equals("Theirs"));

        rename(editor, "Mine");
        Dialogs.press("Keep my changes", () -> replace(file, "Second"));
        assertEquals("Mine", session.model().getName());
        Dialogs.press("Reload", () -> replace(file, "Third"));
        assertEquals("Third", session.model().getName());
        assertFalse(editor.isDirty());
        assertEquals(Optional.empty(), session.undoLabel());
    }

    @Test
    void followsARenameAndClosesOnDelete() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        TrdaEditor editor = open(file);
        rename(editor, "Mine");
        IFile renamed = project().getFile("renamed.trda");
        file.move(renamed.getFullPath(), true, null);
        Ui.waitUntil("the editor follows", () -> editor.getPartName().equals("renamed.trda"));
        Ui.save();
        assertEquals("Mine", ModelFiles.read(path(renamed)).getName());
        assertFalse(file.exists());

        renamed.delete(true, null);
        Ui.waitUntil("the editor closes", () -> page().getEditorReferences().length == 0);
    }

    @Test
    void keepsUnsavedWorkWhenTheFileIsDeleted() throws Exception {
        IFile file = createFile(NAME, Shops.model());
        TrdaEditor editor = open(file);
        rename(editor, "Mine");
        Dialogs.press("Keep my changes", () -> file.delete(true, null));
        editor.doSave(null);
        assertTrue(file.exists());
        assertEquals("Mine", ModelFiles.read(path(file)).getName());
    }

    @Test
    void editsAFileOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        Path file = folder.resolve(NAME);
        ModelFiles.write(Shops.model(), file);
        TrdaEditor editor = (TrdaEditor) IDE.openEditorOnFileStore(page(), EFS.getStore(file.toUri()));
        rename(editor, "Mine");
        Ui.save();
        assertEquals("Mine", ModelFiles.read(file).getName());

        ModelFiles.write(Models.newSystem("Theirs"), file);
        Widgets.send(editor.getSite().getShell(), SWT.Activate, new Event());
        Ui.waitUntil("it reloads", () -> session(editor).model().getName().equals("Theirs"));
        page().closeEditor(editor, false);
    }

    private static void rename(TrdaEditor editor, String name) {
        session(editor).edit("Rename", () -> session(editor).model().setName(name));
    }

    private static void replace(IFile file, String name) throws CoreException {
        file.setContents(ModelFiles.toBytes(Models.newSystem(name)), true, false, null);
    }

    private static Path path(IFile file) {
        return file.getLocation().toPath();
    }
}
