package org.trda.ui.wizards.table;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trda.core.text.InputException;
import org.trda.exchange.modules.ColumnMap;
import org.trda.exchange.modules.ModuleTables;
import org.trda.model.file.ModelFiles;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Editors;
import org.trda.ui.workspace.WorkspaceFiles;

/** Imports a module table: choose the file, map its columns, then make a model or update one in its editor. */
public final class ImportTableWizard extends BasicNewResourceWizard implements IImportWizard {
    public static final String ID = "org.trda.ui.importTable";

    @Override
    public void addPages() {
        setWindowTitle(Messages.window);
        setNeedsProgressMonitor(true);
        ColumnsPage columns = new ColumnsPage();
        SourcePage source = new SourcePage(getSelection(), columns);
        addPage(source);
        addPage(columns);
        addPage(new TargetPage(getSelection(), source, columns));
    }

    @Override
    protected void initializeDefaultPageImageDescriptor() {
        // The inherited picture stands for a new file, which an update does not make.
    }

    private TargetPage target() {
        return (TargetPage) getPage(TargetPage.NAME);
    }

    /** Only the last page shows what an import would change or leave out. */
    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == target() && target().isPageComplete();
    }

    @Override
    public boolean performFinish() {
        IWorkbenchWindow window = getWorkbench().getActiveWorkbenchWindow();
        try {
            Optional<IFile> existing = target().fileToUpdate();
            if (existing.isPresent()) {
                ColumnMap columns = target().columns();
                EditorSession session = Editors.open(window.getActivePage(), existing.get())
                        .session()
                        .orElseThrow(() -> new InputException(Messages.unreadable));
                session.tryEdit(Messages.editLabel, () -> ModuleTables.update(columns, session.model()));
            } else {
                IFile file = target().fileToCreate();
                WorkspaceFiles.create(
                        file, ModelFiles.toBytes(target().imported().model()));
                selectAndReveal(file, window);
                Editors.open(window.getActivePage(), file);
            }
            return true;
        } catch (CoreException | InputException e) {
            target().setErrorMessage(e.getMessage());
            return false;
        }
    }
}
