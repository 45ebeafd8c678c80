package org.trda.ui.discover;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.trda.core.text.InputException;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.update.DiscoveredModels;
import org.trda.model.file.ModelFiles;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.editor.Editors;
import org.trda.ui.explorer.Locations;
import org.trda.ui.wizards.discover.DiscoverWizard;
import org.trda.ui.workspace.Destination;

/** Leads from folders of code to a plan: that of their model, or through the wizard where they have none yet. */
public final class CodeFolders {
    private static final String MODEL_NAME = "test-plan";

    private CodeFolders() {}

    /** Any folder of the disk. One outside the workspace gets a project, which links to it and holds its model. */
    public static void open(IWorkbenchWindow window, Path given) {
        Path folder = FilePaths.real(given);
        IWorkbenchPage page = window.getActivePage();
        try {
            Optional<IContainer> known = Locations.containerAt(folder).filter(IContainer::exists);
            if (known.isPresent()) {
                plan(page, List.of(known.get()));
                return;
            }
            String name = folder.getFileName() == null
                    ? MODEL_NAME
                    : folder.getFileName().toString();
            IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
            plan(page, modelsOf(List.of(folder), project), List.of(folder), name, name);
        } catch (CoreException e) {
            ErrorDialog.openError(window.getShell(), Messages.title, null, e.getStatus());
        }
    }

    static void plan(IWorkbenchPage page, List<IContainer> containers) throws CoreException {
        List<Path> folders = new ArrayList<>();
        for (IContainer container : containers) {
            folders.add(Locations.of(container)
                    .orElseThrow(
                            () -> new CoreException(Status.error(NLS.bind(Messages.notLocal, container.getName())))));
        }
        List<IFile> models = new ArrayList<>();
        for (IProject project :
                containers.stream().map(IContainer::getProject).distinct().toList()) {
            models.addAll(modelsOf(folders, project));
        }
        IContainer first = containers.getFirst();
        if (models.isEmpty() && containers.size() == 1) {
            modelsIn(first).stream()
                    .filter(model -> !isOfAPart(model, folders.getFirst()))
                    .forEach(models::add);
        }
        String names =
                String.join(", ", containers.stream().map(IContainer::getName).toList());
        plan(page, models, folders, names, first.getProject().getName());
    }

    private static void plan(IWorkbenchPage page, List<IFile> models, List<Path> folders, String name, String project)
            throws CoreException {
        if (models.isEmpty()) {
            Destination destination = new Destination(project, MODEL_NAME + ".trda");
            for (int number = 2; destination.problem().isPresent() && number < 100; number++) {
                destination = new Destination(project, MODEL_NAME + "-" + number + ".trda");
            }
            new WizardDialog(page.getWorkbenchWindow().getShell(), new DiscoverWizard(page, folders, name, destination))
                    .open();
            return;
        }
        Optional<IFile> model = models.size() == 1 ? Optional.of(models.getFirst()) : choose(page, models);
        if (model.isPresent()) {
            Allocations.start(Editors.open(page, model.get()));
        }
    }

    private static Optional<IFile> choose(IWorkbenchPage page, List<IFile> models) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(page.getWorkbenchWindow().getShell(), new WorkbenchLabelProvider());
        dialog.setTitle(Messages.title);
        dialog.setMessage(Messages.whichModel);
        dialog.setElements(models.toArray());
        dialog.setHelpAvailable(false);
        return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
                ? Optional.of(file)
                : Optional.empty();
    }

    /** The models at the top of a project that were discovered in just these folders. */
    private static List<IFile> modelsOf(List<Path> folders, IProject project) throws CoreException {
        return modelsIn(project).stream()
                .filter(model -> sources(model).equals(Set.copyOf(folders)))
                .toList();
    }

    /** A model of some of a project's folders is kept in the project, but is not the project's. */
    private static boolean isOfAPart(IFile model, Path folder) {
        Set<Path> sources = sources(model);
        return !sources.isEmpty()
                && sources.stream().allMatch(source -> source.startsWith(folder) && !source.equals(folder));
    }

    private static List<IFile> modelsIn(IContainer container) throws CoreException {
        List<IFile> models = new ArrayList<>();
        if (container.isAccessible()) {
            container.refreshLocal(IResource.DEPTH_ONE, null);
            for (IResource member : container.members()) {
                if (member instanceof IFile file && ModelFiles.EXTENSION.equalsIgnoreCase(file.getFileExtension())) {
                    models.add(file);
                }
            }
        }
        return models;
    }

    private static Set<Path> sources(IFile model) {
        try {
            return Set.copyOf(DiscoveredModels.folders(
                    ModelFiles.read(model.readAllBytes(), model.getName()), Locations.home(model)));
        } catch (CoreException | InputException unreadable) {
            return Set.of();
        }
    }
}
