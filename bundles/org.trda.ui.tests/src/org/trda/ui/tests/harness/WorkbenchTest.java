package org.trda.ui.tests.harness;

import java.io.ByteArrayInputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.trda.model.SystemModel;
import org.trda.model.file.ModelFiles;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Editors;
import org.trda.ui.editor.TrdaEditor;

/** A test in the real workbench, with a project of its own. A logged error or a leaked SWT resource fails it. */
public abstract class WorkbenchTest {
    private static final AtomicInteger PROJECTS = new AtomicInteger();

    private final IProject project =
            ResourcesPlugin.getWorkspace().getRoot().getProject("test" + PROJECTS.incrementAndGet());
    private final ErrorWatch errors = new ErrorWatch();
    private final DialogWatch dialogs = new DialogWatch();

    @BeforeEach
    final void prepareWorkbench() throws CoreException {
        errors.start();
        dialogs.start();
        project.create(null);
        project.open(null);
        Shell shell = page().getWorkbenchWindow().getShell();
        shell.setBounds(0, 0, 1280, 800);
        shell.forceActive();
        Ui.pump();
    }

    @AfterEach
    final void cleanWorkbench() throws CoreException {
        try {
            dialogs.stop();
            Dialogs.closeAll();
            page().closeAllEditors(false);
            Ui.pump();
            project.delete(true, true, null);
            Ui.pump();
        } finally {
            errors.stopAndCheck();
        }
        dialogs.check();
    }

    protected final IProject project() {
        return project;
    }

    protected static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    protected final IFile createFile(String name, SystemModel model) throws CoreException {
        return createFile(name, ModelFiles.toBytes(model));
    }

    protected final IFile createFile(String name, byte[] content) throws CoreException {
        IFile file = project.getFile(name);
        file.create(new ByteArrayInputStream(content), true, null);
        return file;
    }

    protected static TrdaEditor open(IFile file) throws PartInitException {
        TrdaEditor editor = Editors.open(page(), file);
        Ui.pump();
        return editor;
    }

    protected static EditorSession session(TrdaEditor editor) {
        return editor.session().orElseThrow();
    }

    /** Brings a page to the front, and returns its control. */
    protected static Control show(TrdaEditor editor, String pageId) {
        editor.showPage(pageId);
        Ui.pump();
        return editor.findPage(pageId).getPartControl();
    }
}
