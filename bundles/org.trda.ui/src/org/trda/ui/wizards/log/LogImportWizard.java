package org.trda.ui.wizards.log;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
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
    private @Nullable Pages pages;

    /** Whether the later pages have taken in the files that are chosen now. */
    private boolean opened;

    /** Whether the model knows how to read them, so that the first page can finish. */
    private boolean routine;

    private record Pages(FilesPage files, LogDraft draft, BugsPage bugs, ReadingPage reading, UsePage use) {}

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
        FilesPage files = new FilesPage(getSelection(), this::filesChanged);
        LogDraft draft = new LogDraft(files, () -> use().likelyAim());
        BugsPage bugs = new BugsPage(draft);
        ReadingPage reading = new ReadingPage(files, draft);
        UsePage use = new UsePage(getSelection(), session, phase, reading, draft);
        pages = new Pages(files, draft, bugs, reading, use);
        List.of(files, bugs, reading, use, new ForecastPage(use)).forEach(this::addPage);
    }

    private Pages pages() {
        return Objects.requireNonNull(pages);
    }

    private UsePage use() {
        return pages().use();
    }

    private void filesChanged() {
        opened = false;
        routine = false;
        FilesPage files = pages().files();
        if (files.isPageComplete()
                && use().likelyAim().filter(LogDraft.Aim::knowsHow).isPresent()) {
            openFiles();
            if (pages().draft().aim().isPresent() && pages().draft().warnings().isEmpty()) {
                use().open();
                routine = use().isPageComplete();
            }
        }
        files.offer(routine ? use().summary() : "");
        getContainer().updateButtons();
    }

    private void openFiles() {
        try {
            pages().draft().open();
            opened = true;
        } catch (InputException unreadable) {
            // The page that reads the logs meets the same problem, and shows it.
        }
        pages().reading().open();
    }

    /** The choice of rows is passed over where the log has nothing to choose by. */
    @Override
    public @Nullable IWizardPage getNextPage(@Nullable IWizardPage page) {
        if (page != pages().files()) {
            return super.getNextPage(page);
        }
        if (!opened) {
            openFiles();
        }
        routine = false;
        pages().files().offer("");
        return pages().bugs().load() ? pages().bugs() : pages().reading();
    }

    /** Only where a page shows what the import would do. */
    @Override
    public boolean canFinish() {
        IWizardPage page = getContainer().getCurrentPage();
        return (page == use() || page instanceof ForecastPage || page == pages().files() && routine)
                && use().isPageComplete();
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
