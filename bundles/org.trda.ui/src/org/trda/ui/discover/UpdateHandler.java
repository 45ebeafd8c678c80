package org.trda.ui.discover;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchWindow;
import org.trda.discovery.update.DiscoveredModels;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.explorer.ModuleFolders;
import org.trda.ui.wizards.discover.UpdateWizard;

/** "Update from Code", on the editor in front or on the selected model files. */
public final class UpdateHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        for (TrdaEditor editor : Targets.editors(event)) {
            editor.session()
                    .filter(EditorSession::commitTyping)
                    .ifPresent(session -> ModuleFolders.home(editor).ifPresent(home -> update(editor, session, home)));
        }
        return null;
    }

    /** A model that was drawn by hand, or whose code has moved, needs to be told where that is. */
    private static void update(TrdaEditor editor, EditorSession session, Path home) {
        IWorkbenchWindow window = editor.getSite().getWorkbenchWindow();
        List<Path> folders = DiscoveredModels.folders(session.model(), home);
        if (folders.isEmpty() || !folders.stream().allMatch(Files::isDirectory)) {
            folders = OpenFolderHandler.ask(window, NLS.bind(Messages.codeOf, editor.getTitle())).stream()
                    .toList();
        }
        if (!folders.isEmpty()) {
            new WizardDialog(window.getShell(), new UpdateWizard(editor, session, folders, home)).open();
        }
    }
}
