package org.trda.ui.workspace;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.trda.model.file.ModelFiles;

/** Where a new model goes, as typed: a project or a folder in one, which need not exist yet, and a file name. */
public record Destination(String folder, String name) {
    private static final String SUFFIX = "." + ModelFiles.EXTENSION;

    /** A free name in the selected folder, else in the first open project, else in a new one. */
    public static Destination suggestedFor(IStructuredSelection selection) {
        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        String folder;
        if (selected != null && selected.isAccessible() && selected.getType() != IResource.ROOT) {
            IResource container = selected instanceof IFile ? selected.getParent() : selected;
            folder = container.getFullPath().makeRelative().toString();
        } else {
            folder = Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                    .filter(IProject::isOpen)
                    .map(IProject::getName)
                    .findFirst()
                    .orElse(Messages.defaultProject);
        }
        Destination destination = new Destination(folder, Messages.defaultName + SUFFIX);
        for (int number = 2; destination.isTaken(); number++) {
            destination = new Destination(folder, Messages.defaultName + "-" + number + SUFFIX);
        }
        return destination;
    }

    /** Valid only where there is no {@link #problem()}. */
    public IFile file() {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(path());
    }

    public Optional<String> problem() {
        if (folderPath().segmentCount() == 0) {
            return Optional.of(Messages.folderMissing);
        }
        if (fileName().equals(SUFFIX)) {
            return Optional.of(Messages.nameMissing);
        }
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IStatus status = workspace.validateName(fileName(), IResource.FILE);
        if (status.isOK()) {
            status = workspace.validatePath(path().toString(), IResource.FILE);
        }
        if (!status.isOK()) {
            return Optional.of(status.getMessage());
        }
        for (IPath above = folderPath(); above.segmentCount() > 1; above = above.removeLastSegments(1)) {
            if (workspace.getRoot().getFile(above).exists()) {
                return Optional.of(NLS.bind(Messages.notAFolder, above.lastSegment()));
            }
        }
        return isTaken() ? Optional.of(NLS.bind(Messages.nameTaken, fileName())) : Optional.empty();
    }

    private boolean isTaken() {
        IPath location = file().getLocation();
        return file().exists() || (location != null && location.toFile().exists());
    }

    private IPath path() {
        return folderPath().append(fileName());
    }

    private IPath folderPath() {
        return IPath.forPosix(folder.strip()).makeAbsolute();
    }

    private String fileName() {
        String typed = name.strip();
        return typed.endsWith(SUFFIX) ? typed : typed + SUFFIX;
    }
}
