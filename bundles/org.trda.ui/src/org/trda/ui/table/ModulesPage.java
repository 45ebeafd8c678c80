package org.trda.ui.table;

import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.TrdaEditor;

/** All modules in one table. */
public final class ModulesPage extends EditorPage {
    public static final String ID = "modules";

    private @Nullable TablePane pane;

    public ModulesPage(TrdaEditor editor) {
        super(editor, ID, Messages.title);
    }

    @Override
    protected void createContent(Composite body, FormToolkit toolkit) {
        pane = new TablePane(body, session());
        Actions.contextMenu(pane().table(), menu -> {
            pane().actions().fillMenu(menu);
            menu.add(allocateItem());
        });
    }

    private TablePane pane() {
        return Objects.requireNonNull(pane);
    }

    @Override
    protected void fillToolBar(IToolBarManager toolBar) {
        pane().actions().fillToolBar(toolBar);
    }

    @Override
    protected void refresh() {
        pane().refresh();
    }

    @Override
    protected void showSelection() {
        pane().showSelection();
    }

    @Override
    protected Map<String, IAction> editActions() {
        return pane().editActions();
    }

    @Override
    public void setFocus() {
        if (pane != null) {
            pane.table().setFocus();
        }
    }

    @Override
    protected String helpText() {
        return Messages.help;
    }
}
