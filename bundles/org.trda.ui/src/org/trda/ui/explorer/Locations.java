package org.trda.ui.explorer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.trda.discovery.files.FilePaths;

/** Where resources are on the disk, and back. Paths are real, as discovery's are, whichever link leads to a project. */
public final class Locations {
    private Locations() {}

    /** Empty for a resource that is not on a local disk. */
    public static Optional<Path> of(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(location -> FilePaths.real(location.toPath()));
    }

    /** The folder of a model's file. Neither the file nor its project need exist yet. */
    public static Path home(IFile file) {
        return Optional.ofNullable(file.getLocation())
                .orElseGet(() -> file.getWorkspace().getRoot().getLocation().append(file.getFullPath()))
                .removeLastSegments(1)
                .toPath();
    }

    /** The project or folder that shows a folder of the disk. Of nested projects, the innermost has it. */
    public static Optional<IContainer> containerAt(Path folder) throws CoreException {
        List<IContainer> tops = new ArrayList<>();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (project.isOpen()) {
                tops.add(project);
                for (IResource member : project.members()) {
                    if (member.isLinked() && member instanceof IFolder linked) {
                        tops.add(linked);
                    }
                }
            }
        }
        return tops.stream()
                .flatMap(top -> of(top).filter(folder::startsWith).map(at -> Map.entry(top, at)).stream())
                .max(Comparator.comparingInt(top -> top.getValue().getNameCount()))
                .map(top -> top.getValue().equals(folder)
                        ? top.getKey()
                        : top.getKey().getFolder(IPath.fromPath(top.getValue().relativize(folder))));
    }

    /**
     * Shows a folder in a project, unless the workspace has it already or Eclipse refuses it. A link writes nothing into
     * the folder, as making a project of it would.
     */
    public static void link(IProject project, Path folder) throws CoreException {
        if (containerAt(folder).isPresent() || folder.getFileName() == null || !Files.isDirectory(folder)) {
            return;
        }
        IFolder link = project.getFolder(folder.getFileName().toString());
        IPath location = IPath.fromPath(folder);
        if (project.findMember(link.getName()) == null
                && !project.getWorkspace().validateLinkLocation(link, location).matches(IStatus.ERROR)) {
            link.createLink(location, IResource.BACKGROUND_REFRESH, null);
        }
    }
}
