package org.trda.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.IFormPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.ResourceUtil;
import org.trda.model.SystemModel;

/** The editor of a model file, as its pages and views see it. Which pages it has, and how it saves, they need not know. */
public abstract class TrdaEditor extends FormEditor {
    public static final String ID = "org.trda.ui.editor";

    public static final String PAGE_HELP = "org.trda.ui.pageHelp";

    private static final String KEY_CONTEXT = "org.trda.ui.editing";

    private final EditActions editActions = new EditActions(this);
    private final BlockSelection selection = new BlockSelection(this::session);
    private final Listeners followers = new Listeners();
    private final StatusLine statusLine = new StatusLine();
    private @Nullable EditorSession session;

    /** Empty while the file cannot be read. */
    public Optional<EditorSession> session() {
        EditorSession open = session;
        return open == null ? Optional.empty() : Optional.of(open);
    }

    /** Empty for a file outside the workspace. */
    public Optional<IFile> file() {
        return Optional.ofNullable(ResourceUtil.getFile(getEditorInput()));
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

    /** Shows an error in the status line of this editor or of a view on it, until the next change or selection. */
    public void complain(IActionBars bars, String error) {
        statusLine.show(bars, error);
    }

    /** Goes back to what the file holds. */
    protected abstract void revert();

    EditActions editActions() {
        return editActions;
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        site.setSelectionProvider(selection);
        site.getService(IContextService.class).activateContext(KEY_CONTEXT);
        site.getService(IHandlerService.class).activateHandler(PAGE_HELP, new ActionHandler(Actions.unlabelled(() -> {
            if (getActivePageInstance() instanceof TitledPage page) {
                page.showHelp();
            }
        })));
    }

    /** Shows a model that was read from the file, in the pages that are there or else in new ones. */
    protected final void showModel(SystemModel model, Supplier<List<EditorPage>> newPages) {
        EditorSession open = session;
        if (open == null) {
            open = new EditorSession(model);
            session = open;
            open.onState(getContainer(), this::stateChanged);
            open.onChange(getContainer(), followers::fire);
            open.onPlan(getContainer(), followers::fire);
            open.onSelection(getContainer(), selection::fire);
            open.onSelection(getContainer(), statusLine::clear);
            replacePages(newPages.get());
        } else {
            open.reload(model);
        }
        sessionChanged();
    }

    /** Ends the session, and shows one page in place of all others. */
    protected final void showInstead(TitledPage page) {
        session().ifPresent(EditorSession::close);
        session = null;
        replacePages(List.of(page));
        sessionChanged();
    }

    private void sessionChanged() {
        followers.fire();
        selection.fire();
        stateChanged();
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

    private void stateChanged() {
        statusLine.clear();
        editActions.update();
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    protected void pageChange(int index) {
        session().ifPresent(EditorSession::commitTyping);
        super.pageChange(index);
        editActions.update();
    }

    @Override
    public boolean isDirty() {
        return session().filter(EditorSession::isDirty).isPresent();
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
    public void dispose() {
        session().ifPresent(EditorSession::close);
        statusLine.clear();
        super.dispose();
    }
}
