package org.trda.ui.wizards.discover;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.discovery.survey.Scope;

/** The paths to include and to exclude, in two rows of a grid of three columns. Commas part the patterns. */
final class ScopeFields {
    private final Text includes;
    private final Text excludes;

    ScopeFields(Composite parent, Scope start, Runnable typed, Runnable entered) {
        includes = field(parent, Messages.include, Messages.includeHint, start.includes());
        excludes = field(parent, Messages.exclude, Messages.excludeHint, start.excludes());
        for (Text text : List.of(includes, excludes)) {
            text.addListener(SWT.Modify, event -> typed.run());
            text.addListener(SWT.Traverse, event -> {
                if (event.detail == SWT.TRAVERSE_RETURN) {
                    event.doit = false;
                    entered.run();
                }
            });
        }
    }

    private static Text field(Composite parent, String label, String hint, List<String> patterns) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        text.setText(String.join(", ", patterns));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(200, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    Scope value(boolean byFolder) {
        return new Scope(byFolder, patterns(includes), patterns(excludes));
    }

    private static List<String> patterns(Text text) {
        return Arrays.stream(text.getText().split(","))
                .map(String::strip)
                .filter(pattern -> !pattern.isEmpty())
                .toList();
    }
}
