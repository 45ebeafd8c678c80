package org.trda.ui.fields;

import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.trda.core.text.InputException;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Typing;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** A text box that opens over a name or a cell. Enter or leaving it stores the text; Esc drops it. */
public final class InlineEditor {
    /** Puts text into the model. */
    @FunctionalInterface
    public interface Store {
        void accept(String text) throws InputException;
    }

    private final Composite parent;
    private final Text text;
    private final Typing typing;
    private final Store store;
    private Consumer<String> refusals = message -> {};
    private Consumer<Event> afterKey = event -> {};
    private boolean closing;

    public InlineEditor(Composite parent, EditorSession session, String value, Store store) {
        this.parent = parent;
        this.store = store;
        text = new Text(parent, SWT.SINGLE | SWT.BORDER);
        Theme.style(text, Tone.BACKGROUND, Tone.TEXT);
        text.setText(value);
        typing = new Typing(session, text, this::store);
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.DefaultSelection, event -> finish());
        text.addListener(SWT.FocusOut, event -> {
            if (!closing && !finish()) {
                close();
            }
        });
        // Words and empty room take no focus, so a click on them would leave the box open.
        Listener clickAway = event -> {
            if (event.widget instanceof Label || event.widget instanceof Composite box && box.getLayout() != null) {
                finish();
            }
        };
        text.getDisplay().addFilter(SWT.MouseDown, clickAway);
        text.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.MouseDown, clickAway));
    }

    public Text text() {
        return text;
    }

    /** Hears why a text cannot be used. */
    public void onRefusal(Consumer<String> listener) {
        refusals = listener;
    }

    /** Hears of the Enter, Tab or arrow that closed the box. */
    public void onLeave(Consumer<Event> listener) {
        afterKey = listener;
    }

    public boolean isOpen() {
        return !closing && !text.isDisposed();
    }

    public void focus() {
        text.selectAll();
        text.forceFocus();
    }

    /** Stores the text and closes, or stays open and returns false. */
    public boolean finish() {
        if (isOpen() && !typing.commit()) {
            return false;
        }
        close();
        return true;
    }

    public void close() {
        if (isOpen()) {
            closing = true;
            typing.show(text.getText());
            if (text.isFocusControl()) {
                parent.forceFocus();
            }
            text.setVisible(false);
            // Disposing a control in the middle of its own focus event upsets some platforms.
            text.getDisplay().asyncExec(text::dispose);
        }
    }

    private void traverse(Event event) {
        boolean upOrDown = event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN;
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            close();
        } else if (!upOrDown
                && (event.detail & (SWT.TRAVERSE_RETURN | SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) == 0) {
            return;
        } else if (finish()) {
            afterKey.accept(event);
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }

    private boolean store() {
        try {
            store.accept(text.getText());
            return true;
        } catch (InputException unusable) {
            Theme.style(text, Tone.ERROR_FILL, Tone.TEXT);
            text.setToolTipText(LegacyActionTools.escapeMnemonics(unusable.getMessage()));
            refusals.accept(unusable.getMessage());
            return false;
        }
    }
}
