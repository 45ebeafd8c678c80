package org.trda.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** A page on the model. It is built when first shown, and refreshed only while it shows. */
public abstract class EditorPage extends TitledPage {
    /** The command that plans the model's hours. */
    public static final String ALLOCATE = "org.trda.ui.allocate";

    private final EditorSession session;
    private final List<ScrollingColumn> columns = new ArrayList<>();
    private final List<IAction> handled = new ArrayList<>();
    private Runnable release = () -> {};
    private Optional<Runnable> takeBack = Optional.empty();
    private boolean built;
    private boolean stale = true;
    private boolean selectionStale = true;

    protected EditorPage(TrdaEditor editor, String id, String title) {
        super(editor, id, title);
        session = editor.session().orElseThrow();
    }

    protected final EditorSession session() {
        return session;
    }

    /** Creates the widgets. The body fills the page, with a {@link FillLayout} unless the page sets another. */
    protected abstract void createContent(Composite body, FormToolkit toolkit);

    /** Shows the model and the plan as they are now. */
    protected abstract void refresh();

    /** Shows the session's selection. It is called after it changes, and only while the page shows. */
    protected void showSelection() {
        // Only pages that show blocks have a selection.
    }

    protected void fillToolBar(IToolBarManager toolBar) {
        // Allocate and Help are enough for most pages.
    }

    /** Whether a problem of this element is mended on this page. If so, the page shows itself and the field. */
    protected boolean reveal(EObject element, @Nullable EStructuralFeature feature) {
        return false;
    }

    /** What Edit > Copy and its like do outside text boxes, by command id. */
    protected Map<String, IAction> editActions() {
        return Map.of();
    }

    /** Gives Undo something to take back first, such as a preview that is not in the model; empty withdraws it. */
    protected final void offerUndo(Optional<Runnable> action) {
        takeBack = action;
        ((TrdaEditor) getEditor()).editActions().update();
    }

    final Optional<Runnable> offeredUndo() {
        return takeBack;
    }

    /** Lets the key and the menu item of a {@link Commands#action} run it while this page is in front. */
    protected final void handle(IAction action) {
        handled.add(action);
        offerCommands(isActive());
    }

    private void offerCommands(boolean inFront) {
        release.run();
        release = Commands.activate(getEditor().getSite(), inFront ? handled : List.of());
    }

    /** Brings this page to the front, building it if need be. */
    protected final void show() {
        getEditor().setActivePage(getId());
    }

    /** A composite, with no layout yet, that takes the parent's width and scrolls vertically. */
    protected final Composite scrolling(Composite parent) {
        ScrollingColumn column = new ScrollingColumn(parent);
        columns.add(column);
        return column.body();
    }

    /** Lays out the {@link #scrolling} composites again, after their content changed size. */
    protected final void reflow() {
        columns.forEach(column -> column.reflow(true));
    }

    /** The Allocate command, for a menu or a tool bar. */
    protected final IContributionItem allocateItem() {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                getEditor().getSite(), null, ALLOCATE, CommandContributionItem.STYLE_PUSH);
        item.label = Messages.allocate;
        item.icon = Icons.descriptor("allocate");
        item.mode = CommandContributionItem.MODE_FORCE_TEXT;
        return new CommandContributionItem(item);
    }

    @Override
    protected final void fill(Composite body, FormToolkit toolkit, IToolBarManager toolBar) {
        createContent(body, toolkit);
        fillToolBar(toolBar);
        toolBar.add(new Separator());
        toolBar.add(allocateItem());
        session.onChange(body, this::invalidate);
        session.onPlan(body, this::invalidate);
        session.onSelection(body, () -> {
            selectionStale = true;
            refreshIfShown();
        });
        body.addListener(SWT.Dispose, event -> release.run());
        built = true;
        refreshIfShown();
    }

    @Override
    public void setActive(boolean active) {
        super.setActive(active);
        offerCommands(active);
        if (active) {
            refreshIfShown();
        }
    }

    private void invalidate() {
        stale = true;
        refreshIfShown();
    }

    private void refreshIfShown() {
        if (built && stale && isActive()) {
            stale = false;
            refresh();
        }
        if (built && selectionStale && isActive()) {
            selectionStale = false;
            showSelection();
        }
    }
}
