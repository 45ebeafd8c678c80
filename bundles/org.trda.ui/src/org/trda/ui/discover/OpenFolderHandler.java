package org.trda.ui.discover;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** "Open Folder": asks for a folder of code, and leads to its plan. */
public final class OpenFolderHandler extends AbstractHandler {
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
        return dialog.openDialog().map(Path::of);
    }
}
