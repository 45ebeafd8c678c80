package org.trda.ui.editor;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/**
 * Ties a text box to the session while it holds text that the model does not: the editor is dirty, saving commits the
 * text, and undo takes back the typing before it touches the model.
 */
public final class Typing {
    private final Text text;
    private final Typings all;
    private final BooleanSupplier committer;
    private String stored;

    /** @param committer puts the box's text into the model, or says why not and returns false */
    public Typing(EditorSession session, Text text, BooleanSupplier committer) {
        this.text = text;
        this.all = session.typings();
        this.committer = committer;
        stored = text.getText();
        text.addListener(SWT.Modify, event -> all.update(this, isPending()));
        text.addListener(SWT.Dispose, event -> all.update(this, false));
    }

    public boolean isPending() {
        return !text.isDisposed() && !text.getText().equals(stored);
    }

    /** Shows what the model holds, in place of anything typed. */
    public void show(String value) {
        stored = value;
        if (isPending()) {
            text.setText(value);
            // A multi-line box changes line ends to the platform's own.
            stored = text.getText();
        }
        all.update(this, false);
    }

    /** Returns false if the text cannot be used; it then stays in the box. */
    public boolean commit() {
        if (!isPending()) {
            return true;
        }
        String before = stored;
        show(text.getText());
        if (committer.getAsBoolean()) {
            return true;
        }
        stored = before;
        all.update(this, isPending());
        return false;
    }

    /** Takes back the typing, and returns what would type it again. */
    public Runnable revert() {
        String typed = text.getText();
        show(stored);
        text.selectAll();
        return () -> {
            if (!text.isDisposed()) {
                text.setText(typed);
                text.setSelection(typed.length());
            }
        };
    }
}
