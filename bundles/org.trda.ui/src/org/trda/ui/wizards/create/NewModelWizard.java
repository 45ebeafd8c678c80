package org.trda.ui.wizards.create;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.trda.model.file.ModelFiles;
import org.trda.ui.workspace.Destination;
import org.trda.ui.workspace.WorkspaceFiles;

/** Creates a model file, empty or as a copy of an example. */
public final class NewModelWizard extends CreationWizard {
    public static final String ID = "org.trda.ui.newModel";

    @Override
    public void addPages() {
        setWindowTitle(Messages.modelWindow);
        addPage(new NewModelPage(Destination.suggestedFor(getSelection())));
    }

    @Override
    IFile create() throws CoreException {
        NewModelPage page = (NewModelPage) getStartingPage();
        IFile file = page.destination().file();
        Optional<Example> example = page.example();
        String systemName = file.getFullPath().removeFileExtension().lastSegment();
        WorkspaceFiles.create(
                file, example.isPresent() ? example.get().content() : ModelFiles.toBytes(page.emptyModel(systemName)));
        return file;
    }
}
