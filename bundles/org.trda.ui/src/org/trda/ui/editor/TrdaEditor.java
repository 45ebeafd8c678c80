package org.trda.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.IFormPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.ui.markers.LiveMarkers;
import org.trda.ui.markers.MarkerTarget;
import org.trda.ui.outline.ModelOutline;
import org.trda.ui.outline.ModelProperties;

/** The editor of a model file. It keeps the file and the session in step; the pages do the rest. */
public final class TrdaEditor extends FormEditor implements IGotoMarker {
    public static final String ID = "org.trda.ui.editor";

    public static final String PAGE_HELP = "org.trda.ui.pageHelp";

    private static final String KEY_CONTEXT = "org.trda.ui.editing";

    private final EditActions editActions = new EditActions(this);
    private final BlockSelection selection = new BlockSelection(this::session);
    private final Listeners followers = new Listeners();
    private final LiveMarkers markers = new LiveMarkers(this);
    private volatile @Nullable ModelStore store;
    private @Nullable EditorSession session;
    private @Nullable FileWatch watch;
    private boolean asking;
    private boolean disposed;

    /** Empty while the file cannot be read. */
    public Optional<EditorSession> session() {
        EditorSession open = session;
        return open == null ? Optional.empty() : Optional.of(open);
    }

    /** Empty for a file outside the workspace. */
    public Optional<IFile> file() {
        return store().file();
    }

    public void showPage(String id) {
        setActivePage(id);
    }

    /** Calls back when the model or its plan changes, or when the session comes or goes. */
    public void follow(Widget owner, Runnable callback) {
        followers.add(owner, callback);
    }

    public ISelectionProvider selections() {
        return selection;
    }

    /** Lets a view on this editor undo and redo on the editor's stack. */
    public void shareUndo(IActionBars bars) {
        editActions.installUndo(bars);
    }

    EditActions editActions() {
        return editActions;
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        use(input, new ModelStore(input));
        site.setSelectionProvider(selection);
        site.getService(IContextService.class).activateContext(KEY_CONTEXT);
        site.getService(IHandlerService.class).activateHandler(PAGE_HELP, new ActionHandler(Actions.unlabelled(() -> {
            if (getActivePageInstance() instanceof TitledPage page) {
                page.showHelp();
            }
        })));
    }

    @Override
    protected void addPages() {
        load();
        watch = new FileWatch(this, this::checkFile, this::moved);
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
        if (disposed) {
            return;
        }
        EditorSession open = session;
        try {
            SystemModel model = store().read();
            if (open == null) {
                start(new EditorSession(model));
            } else {
                open.reload(model);
            }
        } catch (InputException broken) {
            session().ifPresent(EditorSession::close);
            session = null;
            replacePages(List.of(new BrokenFilePage(this, broken.getMessage(), this::load)));
        }
        modelChanged();
        selection.fire();
        stateChanged();
    }

    private void start(EditorSession started) {
        session = started;
        started.onState(this::stateChanged);
        started.onChange(getContainer(), this::modelChanged);
        started.onPlan(getContainer(), followers::fire);
        started.onSelection(getContainer(), selection::fire);
        replacePages(EditorPages.create(this));
    }

    private void replacePages(List<? extends IFormPage> replacements) {
        int old = getPageCount();
        try {
            for (IFormPage page : replacements) {
                addPage(page);
            }
        } catch (PartInitException impossible) {
            throw new IllegalStateException(impossible);
        }
        if (old > 0) {
            // Leaving the old pages first keeps each from being built just as its neighbour is removed.
            setActivePage(old);
            for (int i = 0; i < old; i++) {
                removePage(0);
            }
            setActivePage(0);
        }
    }

    private void modelChanged() {
        markers.update();
        followers.fire();
    }

    private void stateChanged() {
        if (!disposed) {
            editActions.update();
            firePropertyChange(PROP_DIRTY);
        }
    }

    @Override
    protected void pageChange(int index) {
        session().ifPresent(EditorSession::commitTyping);
        super.pageChange(index);
        editActions.update();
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
    public boolean isDirty() {
        return session().filter(EditorSession::isDirty).isPresent();
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        if (!(mayOverwrite() && save(store())) && monitor != null) {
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
            questions().saveFailed(NLS.bind(Messages.saveBroken, broken.getMessage()));
            return false;
        }
    }

    private boolean save(ModelStore target) {
        EditorSession open = session;
        if (open == null) {
            return false;
        }
        boolean complete = open.commitTyping();
        try {
            target.write(open.model());
        } catch (InputException failure) {
            questions().saveFailed(failure.getMessage());
            return false;
        }
        open.markSaved();
        getEditorSite()
                .getActionBars()
                .getStatusLineManager()
                .setErrorMessage(complete ? null : Messages.typingNotSaved);
        return true;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return session != null;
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

    /** Goes to the page and the field where an element is edited. */
    public void reveal(EObject element, @Nullable EStructuralFeature feature) {
        for (Object page : pages.toArray()) {
            if (page instanceof EditorPage candidate && candidate.reveal(element, feature)) {
                if (!candidate.isActive()) {
                    setActivePage(candidate.getId());
                }
                return;
            }
        }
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
        disposed = true;
        if (watch != null) {
            watch.stop();
        }
        session().ifPresent(EditorSession::close);
        markers.release();
        super.dispose();
    }
}
