package org.trda.ui.wizards.log;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A labelled drop-down list whose first entry leaves the choice to the reader, and says what that came to. */
final class Choice<T> {
    private final Label caption;
    private final Combo combo;
    private final Function<T, String> text;
    private List<T> values = List.of();

    Choice(Composite parent, String label, Function<T, String> text, Runnable onChange) {
        this.text = text;
        caption = new Label(parent, SWT.NONE);
        caption.setText(label);
        combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(180, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> onChange.run());
    }

    /** Offers values that never change, in a list wide enough to show any of them as detected. */
    void offerOnly(List<T> fixed) {
        combo.setItems(fixed.stream()
                .map(value -> NLS.bind(Messages.detected, text.apply(value)))
                .toArray(String[]::new));
        ((GridData) combo.getLayoutData()).widthHint = combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        offer(fixed);
    }

    /** Keeps the choice where it is still on offer. */
    void offer(List<T> others) {
        int kept = combo.getSelectionIndex() <= 0 ? -1 : others.indexOf(chosen());
        values = others;
        combo.setItems(Stream.concat(Stream.of(Messages.detect), others.stream().map(text))
                .toArray(String[]::new));
        combo.select(kept + 1);
    }

    /** Back to detection where it is null or not on offer. */
    void choose(@Nullable T value) {
        combo.select(value == null ? 0 : values.indexOf(value) + 1);
    }

    void setVisible(boolean visible) {
        caption.setVisible(visible);
        combo.setVisible(visible);
    }

    void showDetected(Optional<String> detected) {
        int index = combo.getSelectionIndex();
        combo.setItem(
                0, index == 0 && detected.isPresent() ? NLS.bind(Messages.detected, detected.get()) : Messages.detect);
        combo.select(index);
    }

    /** Null where the reader is to decide. */
    @Nullable
    T chosen() {
        int index = combo.getSelectionIndex();
        return index > 0 ? values.get(index - 1) : null;
    }
}
