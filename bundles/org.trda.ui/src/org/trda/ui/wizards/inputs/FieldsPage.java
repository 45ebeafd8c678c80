package org.trda.ui.wizards.inputs;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A wizard page of fields in a grid, in the dialog font. Its messages are plain text, in which & needs no escape. */
public abstract class FieldsPage extends WizardPage {
    private final int columns;

    protected FieldsPage(String name, String title, String description, int columns) {
        super(name);
        this.columns = columns;
        setTitle(title);
        setDescription(description);
    }

    protected abstract void createFields(Composite body);

    @Override
    public final void createControl(@Nullable Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(columns).spacing(8, 8).applyTo(body);
        body.setData(Remembered.PAGE, getClass().getName());
        setControl(body);
        createFields(body);
        Dialog.applyDialogFont(body);
    }
}
