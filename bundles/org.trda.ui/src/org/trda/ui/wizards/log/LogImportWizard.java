package org.trda.ui.wizards.log;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.file.ModelFiles;
import org.trda.model.progress.Estimates;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Editors;
import org.trda.ui.workspace.WorkspaceFiles;

/** Imports failure logs as modules' histories or as a phase's results: choose the files, the columns, then the use. */
public final class LogImportWizard extends BasicNewResourceWizard implements IImportWizard {
    public static final String ID = "org.trda.ui.importLog";

    private final Optional<EditorSession> session;
    private final OptionalInt phase;

    /** For File > Import, where the user chooses the model. */
    public LogImportWizard() {
        this(Optional.empty(), OptionalInt.empty());
    }

    private LogImportWizard(Optional<EditorSession> session, OptionalInt phase) {
        this.session = session;
        this.phase = phase;
    }

    public static void openForHistory(Shell shell, EditorSession session) {
        openForPhase(shell, session, Estimates.HISTORY);
    }

    public static void openForPhase(Shell shell, EditorSession session, int phaseNumber) {
        session.commitTyping();
        LogImportWizard wizard = new LogImportWizard(Optional.of(session), OptionalInt.of(phaseNumber));
        IWorkbench workbench = PlatformUI.getWorkbench();
        ISelection selected = workbench
                .getActiveWorkbenchWindow()
                .getSelectionService()
                .getSelection(IPageLayout.ID_PROJECT_EXPLORER);
        wizard.init(workbench, selected instanceof IStructuredSelection files ? files : StructuredSelection.EMPTY);
        new WizardDialog(shell, wizard).open();
    }

    @Override
    public void addPages() {
        setWindowTitle(Messages.window);
        setNeedsProgressMonitor(true);
        FilesPage files = new FilesPage(getSelection());
        ReadingPage reading = new ReadingPage(files);
        addPage(files);
        addPage(reading);
        addPage(new UsePage(getSelection(), session, phase, reading));
    }

    private UsePage use() {
        return (UsePage) getPage(UsePage.NAME);
    }

    /** Only the last page shows what the import would do. */
    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == use() && use().isPageComplete();
    }

    @Override
    public boolean performFinish() {
        try {
            PreparedImport prepared = use().prepared();
            Optional<IFile> existing = use().fileToUpdate();
            if (session.isEmpty() && existing.isEmpty()) {
                create(prepared);
                return true;
            }
            EditorSession target = session.isPresent() ? session.get() : open(existing.get());
            target.tryEdit(prepared.label(), () -> prepared.change().applyTo(target.model()));
            return true;
        } catch (CoreException | InputException e) {
            use().setErrorMessage(e.getMessage());
            return false;
        }
    }

    private void create(PreparedImport prepared) throws CoreException, InputException {
        SystemModel model = use().newModel();
        prepared.change().applyTo(model);
        IFile file = use().fileToCreate();
        WorkspaceFiles.create(file, ModelFiles.toBytes(model));
        selectAndReveal(file);
        open(file);
    }

    private EditorSession open(IFile file) throws CoreException, InputException {
        return Editors.open(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file)
                .session()
                .orElseThrow(() -> new InputException(Messages.unreadable));
    }
}
