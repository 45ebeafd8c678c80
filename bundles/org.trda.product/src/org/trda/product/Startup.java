package org.trda.product;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.osgi.framework.FrameworkUtil;
import org.trda.ui.discover.CodeFolders;
import org.trda.ui.markers.ClosedFileMarkers;
import org.trda.ui.wizards.create.ExampleProject;

/** Gives a new workspace the example project, and opens the files and folders that were named to the launcher. */
public final class Startup implements IStartup {
    private static final QualifiedName WELCOMED = new QualifiedName("org.trda.product", "welcomed");

    /** The About text takes it through about.mappings. */
    private static final String VERSION = "trda.version";

    @Override
    public void earlyStartup() {
        // There is no help system behind the question mark that dialogs would show.
        TrayDialog.setDialogHelpAvailable(false);
        System.setProperty(
                VERSION, FrameworkUtil.getBundle(Startup.class).getVersion().toString());
        // The launcher makes every file's path absolute, which tells it from the arguments of Eclipse itself.
        List<File> files = Arrays.stream(Platform.getApplicationArgs())
                .map(File::new)
                .filter(file -> file.isAbsolute() && file.exists())
                .toList();
        if (FirstWindow.isDue()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> FirstWindow.place(window()));
        }
        try {
            welcome(files.isEmpty());
            ClosedFileMarkers.watch();
            ClosedFileMarkers.checkAll();
        } catch (CoreException e) {
            report(ExampleProject.DEFAULT_NAME, e);
        }
        for (File file : files) {
            try {
                if (file.isDirectory()) {
                    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> CodeFolders.open(window(), file.toPath()));
                } else {
                    open(OutsideFiles.inWorkspace(file));
                }
            } catch (CoreException e) {
                report(file.getPath(), e);
            }
        }
    }

    /** Once for each workspace, so that examples that were deleted stay away. */
    private static void welcome(boolean openExample) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        if (root.getPersistentProperty(WELCOMED) == null && root.getProjects().length == 0) {
            IFile example = ExampleProject.create(root.getProject(ExampleProject.DEFAULT_NAME));
            if (openExample) {
                open(example);
            }
        }
        root.setPersistentProperty(WELCOMED, "true");
    }

    private static void open(IFile file) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            try {
                BasicNewResourceWizard.selectAndReveal(file, window());
                IDE.openEditor(window().getActivePage(), file);
            } catch (CoreException e) {
                report(file.getName(), e);
            }
        });
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    private static void report(String name, CoreException cause) {
        StatusManager.getManager()
                .handle(
                        Status.error(NLS.bind(Messages.cannotOpen, name), cause),
                        StatusManager.SHOW | StatusManager.LOG);
    }
}
