package org.trda.ui.shell;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.trda.core.text.InputException;
import org.trda.ui.diagram.SystemPage;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.explorer.FolderHours;
import org.trda.ui.markers.ClosedFileMarkers;
import org.trda.ui.markers.LiveMarkers;
import org.trda.ui.markers.MarkerTarget;
import org.trda.ui.outline.ModelOutline;
import org.trda.ui.outline.ModelProperties;
import org.trda.ui.plan.PlanPage;
import org.trda.ui.progress.ProgressPage;
import org.trda.ui.settings.SettingsPage;
import org.trda.ui.table.ModulesPage;

/** Puts the editor together from its pages and views, and keeps the file and the session in step. */
public final class ModelEditor extends TrdaEditor implements IGotoMarker {
    private final LiveMarkers markers = new LiveMarkers(this);
    private final PageCommands commands = new PageCommands(this);
    private @Nullable ModelStore store;
    private @Nullable FileWatch watch;
    private boolean asking;

    @Override
    protected void addPages() {
        use(getEditorInput(), new ModelStore(getEditorInput()));
        follow(getContainer(), markers::update);
        load();
        watch = new FileWatch(this, this::checkFile, this::moved);
        ClosedFileMarkers.watch();
    }

    private List<EditorPage> newPages() {
        FolderHours.follow(this, session().orElseThrow(), getContainer());
        return List.of(
                new SystemPage(this),
                new ModulesPage(this),
                new SettingsPage(this),
                new PlanPage(this),
                new ProgressPage(this));
    }

    @Override
    protected void pageChange(int index) {
        commands.withdraw();
        super.pageChange(index);
        if (getActivePageInstance() instanceof EditorPage page) {
            commands.offerBeside(page.getId());
        }
    }

    private void use(IEditorInput input, ModelStore file) {
        store = file;
        setInputWithNotify(input);
        setPartName(input.getName());
    }

    private ModelStore store() {
        return Objects.requireNonNull(store);
    }

    private void load() {
        try {
            showModel(store().read(), this::newPages);
        } catch (InputException broken) {
            showInstead(new BrokenFilePage(this, broken.getMessage(), this::load));
        }
    }

    @Override
    protected void revert() {
        session().ifPresent(open -> {
            try {
                open.revertTo(store().read());
            } catch (InputException broken) {
                questions().failed(Messages.revertFailed, broken.getMessage());
            }
        });
    }

    private void checkFile() {
        ModelStore.State state = asking ? ModelStore.State.SAME : store().compare(false);
        if (state == ModelStore.State.SAME) {
            return;
        }
        boolean missing = state == ModelStore.State.MISSING;
        if (isDirty() && !ask(missing ? FileQuestions::closeDeleted : FileQuestions::reload)) {
            store().acceptDisk();
            session().ifPresent(EditorSession::markDiffersFromDisk);
        } else if (missing) {
            getSite().getPage().closeEditor(this, false);
        } else {
            load();
            store().refreshWorkspace();
        }
    }

    private boolean ask(Predicate<FileQuestions> question) {
        asking = true;
        try {
            return question.test(questions());
        } finally {
            asking = false;
        }
    }

    private FileQuestions questions() {
        return new FileQuestions(getSite().getShell(), getEditorInput().getName());
    }

    private void moved(IFile target) {
        FileEditorInput input = new FileEditorInput(target);
        use(input, store().movedTo(input));
        markers.update();
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        if (!(session().isPresent() && mayOverwrite() && save(store())) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    private boolean mayOverwrite() {
        return isReplaceable(store())
                && (store().compare(true) != ModelStore.State.CHANGED || ask(FileQuestions::overwrite));
    }

    private boolean isReplaceable(ModelStore target) {
        try {
            target.checkReplaceable();
            return true;
        } catch (InputException broken) {
            target.acceptDisk();
            questions().failed(Messages.saveFailed, NLS.bind(Messages.saveBroken, broken.getMessage()));
            return false;
        }
    }

    private boolean save(ModelStore target) {
        EditorSession open = session().orElseThrow();
        boolean complete = open.commitTyping();
        try {
            if (!target.validateEdit(getSite().getShell())) {
                complain(getEditorSite().getActionBars(), Messages.readOnly);
                return false;
            }
            target.write(open.model());
        } catch (InputException failure) {
            questions().failed(Messages.saveFailed, failure.getMessage());
            return false;
        }
        open.markSaved();
        if (!complete) {
            complain(getEditorSite().getActionBars(), Messages.typingNotSaved);
        }
        return true;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return session().isPresent();
    }

    @Override
    public void doSaveAs() {
        questions().saveAs(file()).ifPresent(target -> {
            FileEditorInput input = new FileEditorInput(target);
            ModelStore copy = new ModelStore(input);
            if (isReplaceable(copy) && save(copy)) {
                use(input, copy);
                markers.update();
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public void gotoMarker(IMarker marker) {
        session()
                .flatMap(open -> MarkerTarget.of(marker, open.model()))
                .ifPresent(target -> reveal(target.element(), target.feature()));
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            return type.cast(new ModelOutline(this));
        }
        return type == IPropertySheetPage.class ? type.cast(new ModelProperties(this)) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (watch != null) {
            watch.stop();
        }
        commands.withdraw();
        markers.release();
        super.dispose();
    }
}
