package org.trda.ui.wizards.discover;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.trda.discovery.survey.Scope;

/** What few users need: the paths to include and to exclude, and the wizard's own options. */
final class OptionsDialog extends Dialog {
    private static final int COLUMNS = 3;

    private final Purpose purpose;
    private Scope scope;
    private Runnable accept = () -> {};

    OptionsDialog(Shell parent, Scope start, Purpose purpose) {
        super(parent);
        scope = start;
        this.purpose = purpose;
    }

    Scope scope() {
        return scope;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(Messages.optionsTitle);
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(COLUMNS)
                .margins(12, 12)
                .spacing(8, 8)
                .applyTo(body);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        Label hint = new Label(body, SWT.WRAP);
        hint.setText(Messages.pathsHint);
        GridDataFactory.fillDefaults().span(COLUMNS, 1).hint(560, SWT.DEFAULT).applyTo(hint);
        Text includes = field(body, Messages.include, scope.includes());
        Text excludes = field(body, Messages.exclude, scope.excludes());
        Runnable own = purpose.createOptions(body);
        accept = () -> {
            scope = new Scope(scope.byFolder(), patterns(includes), patterns(excludes));
            own.run();
        };
        applyDialogFont(body);
        return body;
    }

    @Override
    protected void okPressed() {
        accept.run();
        super.okPressed();
    }

    private static Text field(Composite parent, String label, List<String> patterns) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        text.setText(String.join(", ", patterns));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(COLUMNS - 1, 1)
                .hint(200, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    private static List<String> patterns(Text text) {
        return Arrays.stream(text.getText().split(","))
                .map(String::strip)
                .filter(pattern -> !pattern.isEmpty())
                .toList();
    }
}
