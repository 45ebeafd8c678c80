package org.trda.ui.diagram;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.TrdaEditor;

/** The system's structure. */
public final class SystemPage extends EditorPage {
    public static final String ID = "system";

    public SystemPage(TrdaEditor editor) {
        super(editor, ID, "System");
    }

    @Override
    protected void createContent(Composite body, FormToolkit toolkit) {
        toolkit.createLabel(body, session().model().getName());
    }

    @Override
    protected void refresh() {}

    @Override
    protected String helpText() {
        return "";
    }
}
