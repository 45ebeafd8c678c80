package org.trda.probe;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.internal.Workbench;

/**
 * Runs the allocate command on a model, saves it and closes the workbench. It knows TRDA by the command's id alone, so
 * it succeeds only where the installed feature contributes the editor and the command.
 */
public final class AllocateProbe implements IStartup {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            String next = System.getProperty("trda.probe.switchTo");
            if (next != null && Platform.getLocation().lastSegment().equals(next)) {
                closeOnceSetUp();
                return;
            }
            try {
                allocate(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
            } catch (CoreException | CommandException | RuntimeException e) {
                ILog.get().error("The probe could not allocate", e);
            } finally {
                leave(next);
            }
        });
    }

    /** Does what File > Switch Workspace does, for a folder beside this workspace. */
    @SuppressWarnings("restriction")
    private static void leave(@Nullable String next) {
        if (next == null) {
            PlatformUI.getWorkbench().close();
        } else {
            Workbench.setRestartArguments(
                    Platform.getLocation().removeLastSegments(1).append(next).toOSString());
            PlatformUI.getWorkbench().restart();
        }
    }

    private static void closeOnceSetUp() {
        try {
            waitFor(
                    "the examples",
                    () -> ResourcesPlugin.getWorkspace().getRoot().getProjects().length > 0);
        } finally {
            PlatformUI.getWorkbench().close();
        }
    }

    private static void allocate(IWorkbenchPage page) throws CoreException, CommandException {
        String expected = System.getProperty("trda.probe.editor");
        if (expected == null) {
            IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("probe");
            project.create(null);
            project.open(null);
            IDE.openEditor(page, project.getFile("model.trda"));
        } else {
            waitFor(
                    "an editor for " + expected,
                    () -> page.getActiveEditor() != null
                            && page.getActiveEditor().getTitle().startsWith(expected));
        }
        IEditorPart editor = page.getActiveEditor();
        editor.getSite().getService(IHandlerService.class).executeCommand("org.trda.ui.allocate", null);
        waitFor("the plan", editor::isDirty);
        page.saveEditor(editor, false);
    }

    private static void waitFor(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("Waited in vain for " + what);
            }
            if (!display.readAndDispatch()) {
                display.timerExec(100, () -> {});
                display.sleep();
            }
        }
    }
}
