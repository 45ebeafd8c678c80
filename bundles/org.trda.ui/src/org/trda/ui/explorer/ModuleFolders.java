package org.trda.ui.explorer;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.CommonNavigator;
import org.trda.discovery.update.DiscoveredModels;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;

/** Opens a discovered module's folder in the Project Explorer. */
public final class ModuleFolders {
    private ModuleFolders() {}

    /** The module is one of the editor in front. */
    public static void open(SoftwareModule module) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        if (page.getActiveEditor() instanceof TrdaEditor editor) {
            Optional<Path> base = editor.session().flatMap(session -> base(editor, session.model()));
            Optional<Path> folder = base.flatMap(top -> DiscoveredModels.folder(module, top));
            if (folder.filter(Files::isDirectory).isEmpty()) {
                tell(
                        page,
                        NLS.bind(
                                Messages.folderGone,
                                module.getName(),
                                folder.map(Path::toString).orElse(module.getPath())));
                return;
            }
            try {
                if (Locations.containerAt(folder.get()).isEmpty()) {
                    linkCode(editor);
                }
                Optional<IContainer> container = Locations.containerAt(folder.get());
                if (container.isPresent()) {
                    reveal(page, container.get());
                } else {
                    tell(page, NLS.bind(Messages.outside, module.getName(), folder.get()));
                }
            } catch (CoreException e) {
                tell(page, e.getStatus().getMessage());
            }
        }
    }

    /** The folder of the editor's file, in the workspace or outside. */
    public static Optional<Path> home(TrdaEditor editor) {
        return editor.getEditorInput() instanceof IURIEditorInput input
                        && input.getURI() instanceof URI uri
                        && "file".equals(uri.getScheme())
                ? Optional.ofNullable(Path.of(uri).getParent())
                : Optional.empty();
    }

    static Optional<Path> base(TrdaEditor editor, SystemModel model) {
        return home(editor).flatMap(home -> DiscoveredModels.base(model, home));
    }

    private static void linkCode(TrdaEditor editor) throws CoreException {
        Optional<IFile> file = editor.file();
        Optional<EditorSession> session = editor.session();
        if (file.isPresent() && session.isPresent()) {
            for (Path source : DiscoveredModels.folders(session.get().model(), Locations.home(file.get()))) {
                Locations.link(file.get().getProject(), source);
            }
        }
    }

    private static void reveal(IWorkbenchPage page, IContainer container) throws CoreException {
        container.refreshLocal(IResource.DEPTH_ONE, null);
        if (page.showView(IPageLayout.ID_PROJECT_EXPLORER) instanceof CommonNavigator explorer) {
            explorer.selectReveal(new StructuredSelection(container));
            explorer.getCommonViewer().expandToLevel(container, 1);
        }
    }

    private static void tell(IWorkbenchPage page, String text) {
        MessageDialog.openInformation(
                page.getWorkbenchWindow().getShell(), Messages.openTitle, LegacyActionTools.escapeMnemonics(text));
    }
}
