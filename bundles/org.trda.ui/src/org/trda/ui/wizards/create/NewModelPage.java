package org.trda.ui.wizards.create;

import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.trda.ui.wizards.inputs.FieldsPage;
import org.trda.ui.workspace.Destination;

/** Asks where the model goes and what it starts from. */
final class NewModelPage extends FieldsPage {
    private Destination destination;
    private Optional<Example> example = Optional.empty();

    NewModelPage(Destination suggestion) {
        super("model", Messages.modelTitle, Messages.modelDescription, 3);
        destination = suggestion;
    }

    Destination destination() {
        return destination;
    }

    /** Empty for a model with no modules. */
    Optional<Example> example() {
        return example;
    }

    @Override
    protected void createFields(Composite body) {
        Text name = field(body, Messages.nameLabel, destination.name(), 2);
        Text folder = field(body, Messages.folderLabel, destination.folder(), 1);
        folder.setToolTipText(Messages.folderHint);
        Button browse = new Button(body, SWT.PUSH);
        browse.setText(Messages.browse);
        browse.addListener(SWT.Selection, event -> browse(folder));
        createChoices(body);

        for (Text text : new Text[] {name, folder}) {
            text.addListener(SWT.Modify, event -> {
                destination = new Destination(folder.getText(), name.getText());
                Optional<String> problem = destination.problem();
                problem.ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
                setPageComplete(problem.isEmpty());
            });
        }
        name.setSelection(0, destination.name().lastIndexOf('.'));
    }

    private static Text field(Composite body, String label, String value, int columns) {
        new Label(body, SWT.NONE).setText(label);
        Text text = new Text(body, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .applyTo(text);
        return text;
    }

    private void createChoices(Composite body) {
        Group group = new Group(body, SWT.NONE);
        group.setText(Messages.startFrom);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 10).applyTo(group);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 8)
                .spacing(16, 10)
                .applyTo(group);
        choice(group, Messages.empty, Messages.emptySummary, Optional.empty()).setSelection(true);
        for (Example each : Example.values()) {
            choice(group, each.title(), each.summary(), Optional.of(each));
        }
    }

    private Button choice(Group group, String title, String summary, Optional<Example> value) {
        Button button = new Button(group, SWT.RADIO);
        button.setText(title);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                example = value;
            }
        });
        Label label = new Label(group, SWT.WRAP);
        label.setText(summary);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(360, SWT.DEFAULT)
                .applyTo(label);
        return button;
    }

    private void browse(Text folder) {
        ContainerSelectionDialog dialog = new ContainerSelectionDialog(
                getShell(), ResourcesPlugin.getWorkspace().getRoot(), false, Messages.folderHint);
        if (dialog.open() == Window.OK
                && dialog.getResult().length == 1
                && dialog.getResult()[0] instanceof IPath path) {
            folder.setText(path.makeRelative().toString());
        }
    }
}
