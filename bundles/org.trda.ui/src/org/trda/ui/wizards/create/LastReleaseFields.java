package org.trda.ui.wizards.create;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.editing.LastRelease;

/** The three questions about the last release, which fill a row of a grid. */
public final class LastReleaseFields {
    private static final int COLUMNS = 6;

    private final Group group;
    private final Text hours;
    private final Text found;
    private final Text escaped;

    /** @param hint what the answers do */
    public LastReleaseFields(Composite parent, String hint, Optional<LastRelease> start, Runnable changed) {
        group = new Group(parent, SWT.NONE);
        group.setText(Messages.lastRelease);
        GridDataFactory.fillDefaults()
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .applyTo(group);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .margins(8, 6)
                .spacing(8, 6)
                .applyTo(group);
        hours = field(Messages.releaseHours, Messages.releaseHoursHint, start.map(LastRelease::hours), changed);
        found = field(Messages.releaseFound, Messages.releaseFoundHint, start.map(LastRelease::found), changed);
        escaped = field(Messages.releaseEscaped, Messages.releaseEscapedHint, start.map(LastRelease::escaped), changed);
        Label label = new Label(group, SWT.WRAP);
        label.setText(hint);
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .grab(true, false)
                .hint(680, SWT.DEFAULT)
                .applyTo(label);
    }

    private Text field(String label, String question, Optional<Double> value, Runnable changed) {
        new Label(group, SWT.NONE).setText(label);
        Text text = new Text(group, SWT.BORDER);
        text.setText(value.map(Figures::exact).orElse(""));
        text.setToolTipText(question);
        text.addListener(SWT.Modify, event -> changed.run());
        GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(text);
        return text;
    }

    Group group() {
        return group;
    }

    /** Empty where all three are. */
    public Optional<LastRelease> value() throws InputException {
        long blank = List.of(hours, found, escaped).stream()
                .filter(text -> text.getText().isBlank())
                .count();
        if (blank == 3) {
            return Optional.empty();
        }
        if (blank > 0) {
            throw new InputException(Messages.releaseIncomplete);
        }
        return Optional.of(LastRelease.checked(
                Numbers.parse(hours.getText()), Numbers.parse(found.getText()), Numbers.parse(escaped.getText())));
    }
}
