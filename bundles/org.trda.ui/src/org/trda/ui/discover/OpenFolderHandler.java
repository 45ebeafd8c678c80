package org.trda.ui.discover;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.trda.ui.wizards.inputs.Remembered;

/** "Open Folder": asks for a folder of code, and leads to its plan. */
public final class OpenFolderHandler extends AbstractHandler {
    private static final String LAST_PLACE = "codeFolder";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        open(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        return null;
    }

    static void open(IWorkbenchWindow window) {
        ask(window, Messages.openFolder).ifPresent(folder -> CodeFolders.open(window, folder));
    }

    static Optional<Path> ask(IWorkbenchWindow window, String title) {
        DirectoryDialog dialog = new DirectoryDialog(window.getShell());
        dialog.setText(title);
        dialog.setMessage(Messages.openFolderHint);
        // With no folder to start in, GTK's dialog lists recent files, and takes no typed path.
        dialog.setFilterPath(
                Objects.requireNonNullElse(Remembered.settings().get(LAST_PLACE), System.getProperty("user.home")));
        Optional<Path> folder = dialog.openDialog().map(Path::of);
        folder.map(Path::getParent).ifPresent(place -> Remembered.settings().put(LAST_PLACE, place.toString()));
        return folder;
    }
}
