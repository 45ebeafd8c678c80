package org.trda.ui.shell;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.trda.model.file.ModelFiles;

/** What the editor asks when its file and its model have gone separate ways. */
record FileQuestions(Shell shell, String fileName) {
    boolean reload() {
        return !keep(Messages.changedTitle, Messages.changedMessage, Messages.changedKeep, Messages.changedReload);
    }

    boolean overwrite() {
        return !keep(
                Messages.changedTitle,
                Messages.changedOverwriteMessage,
                IDialogConstants.CANCEL_LABEL,
                Messages.changedOverwrite);
    }

    boolean closeDeleted() {
        return !keep(Messages.deletedTitle, Messages.deletedMessage, Messages.changedKeep, Messages.deletedClose);
    }

    /** The answer that loses nothing is the default, and that of closing the dialog. */
    private boolean keep(String title, String message, String safe, String lossy) {
        String question = LegacyActionTools.escapeMnemonics(NLS.bind(message, fileName));
        return MessageDialog.open(MessageDialog.QUESTION, shell, title, question, SWT.NONE, safe, lossy) != 1;
    }

    Optional<IFile> saveAs(Optional<IFile> original) {
        SaveAsDialog dialog = new SaveAsDialog(shell);
        original.ifPresentOrElse(dialog::setOriginalFile, () -> dialog.setOriginalName(fileName));
        if (dialog.open() != Window.OK) {
            return Optional.empty();
        }
        IPath path = dialog.getResult();
        IPath named = path.getFileExtension() == null ? path.addFileExtension(ModelFiles.EXTENSION) : path;
        return Optional.of(ResourcesPlugin.getWorkspace().getRoot().getFile(named));
    }

    void failed(String title, String cause) {
        MessageDialog.openError(shell, title, LegacyActionTools.escapeMnemonics(cause));
    }
}
