package org.trda.ui.outline;

import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.structure.StructureActions;

/** The Outline view's page: the structure, with the editor's selection, commands and undo. */
public final class ModelOutline extends Page implements IContentOutlinePage, IAdaptable {
    private final TrdaEditor editor;
    private @Nullable BlockTree tree;

    public ModelOutline(TrdaEditor editor) {
        this.editor = editor;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        tree = new BlockTree(
                parent,
                block -> editor.session()
                        .filter(session -> session.findings(block).stream().anyMatch(Finding::isError))
                        .isPresent());
        Tree created = tree().widget();
        created.addListener(
                SWT.Selection, event -> editor.session().ifPresent(session -> session.select(tree().selection())));
        created.addListener(SWT.DefaultSelection, event -> edit());
        Actions.contextMenu(
                created,
                menu -> editor.session()
                        .ifPresent(session -> new StructureActions(session, this::edit).fillMenu(menu)));
        for (ActionFactory command : List.of(
                ActionFactory.RENAME,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE)) {
            getSite()
                    .getActionBars()
                    .setGlobalActionHandler(command.getId(), Actions.unlabelled(() -> run(command.getCommandId())));
        }
        editor.shareUndo(getSite().getActionBars());
        editor.follow(created, this::refresh);
        ISelectionChangedListener follower = event -> showSelection();
        addSelectionChangedListener(follower);
        created.addListener(SWT.Dispose, event -> removeSelectionChangedListener(follower));
        getSite().setSelectionProvider(this);
        refresh();
    }

    private BlockTree tree() {
        return Objects.requireNonNull(tree);
    }

    private void run(String command) {
        editor.session()
                .map(session ->
                        new StructureActions(session, this::edit).editActions().get(command))
                .filter(IAction::isEnabled)
                .ifPresent(IAction::run);
    }

    private void edit() {
        editor.session()
                .flatMap(session -> session.selection().stream().findFirst())
                .ifPresent(block -> {
                    getSite().getPage().activate(editor);
                    editor.reveal(block, TrdaPackage.Literals.BLOCK__NAME);
                });
    }

    private void refresh() {
        tree().show(editor.session()
                .map(session -> Models.blocks(session.model()))
                .orElse(List.of()));
        showSelection();
    }

    private void showSelection() {
        tree().select(editor.session().map(EditorSession::selection).orElse(List.of()));
    }

    @Override
    public @Nullable Control getControl() {
        return tree == null ? null : tree().widget();
    }

    @Override
    public void setFocus() {
        tree().widget().setFocus();
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? editor.getAdapter(type) : null;
    }

    private ISelectionProvider selections() {
        return editor.selections();
    }

    @Override
    public ISelection getSelection() {
        return selections().getSelection();
    }

    @Override
    @NonNullByDefault({})
    public void setSelection(ISelection selection) {
        selections().setSelection(selection);
    }

    @Override
    @NonNullByDefault({})
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        selections().addSelectionChangedListener(listener);
    }

    @Override
    @NonNullByDefault({})
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        selections().removeSelectionChangedListener(listener);
    }
}
