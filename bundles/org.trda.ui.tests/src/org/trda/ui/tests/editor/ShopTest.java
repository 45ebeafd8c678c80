package org.trda.ui.tests.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.BeforeEach;
import org.trda.model.Block;
import org.trda.model.SoftwareModule;
import org.trda.model.planning.PlanView;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Editors;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.WorkbenchTest;

/** A test that starts with the editor open on {@link Shops#model}. */
abstract class ShopTest extends WorkbenchTest {
    @BeforeEach
    final void openShop() throws CoreException {
        open(createFile("shop.trda", Shops.model()));
    }

    final IFile file() {
        return project().getFile("shop.trda");
    }

    final TrdaEditor editor() {
        return Editors.find(file()).orElseThrow();
    }

    final EditorSession session() {
        return session(editor());
    }

    /** The page in front. */
    final Control front() {
        return editor().getActivePageInstance().getPartControl();
    }

    final Block block(String name) {
        return Shops.block(session(), name);
    }

    final SoftwareModule module(String name) {
        return Shops.module(session(), name);
    }

    final void select(String... names) {
        session().select(Arrays.stream(names).map(this::block).toList());
        Ui.pump();
    }

    final List<String> selected() {
        return session().selection().stream().map(Block::getName).toList();
    }

    final String shape() {
        return Shops.shape(session().model().getStructure());
    }

    final void undoably(Runnable action) {
        Shops.undoably(session(), action);
    }

    /** Allocates, waits for the plan's figures, and comes back to the page that was in front. */
    final PlanView allocate() {
        String pageId = editor().getActivePageInstance().getId();
        Ui.runCommand(EditorPage.ALLOCATE);
        Ui.waitUntil(
                "there is a plan",
                () -> session().plan().isPresent() && !session().isPlanPending());
        show(editor(), pageId);
        return session().plan().orElseThrow();
    }
}
