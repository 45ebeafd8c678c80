package org.trda.ui.wizards.create;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.trda.ui.workspace.Destination;

/** Asks where a new model goes, in two rows of a grid of three columns. */
public final class DestinationFields {
    private DestinationFields() {}

    public static void create(Composite body, Destination suggestion, Consumer<Destination> typed) {
        Text name = field(body, Messages.nameLabel, suggestion.name(), 2);
        Text folder = field(body, Messages.folderLabel, suggestion.folder(), 1);
        folder.setToolTipText(Messages.folderHint);
        Button browse = new Button(body, SWT.PUSH);
        browse.setText(Messages.browse);
        browse.addListener(SWT.Selection, event -> browse(folder));
        name.setSelection(0, suggestion.name().lastIndexOf('.'));
        for (Text text : List.of(name, folder)) {
            text.addListener(SWT.Modify, event -> typed.accept(new Destination(folder.getText(), name.getText())));
        }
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

    private static void browse(Text folder) {
        ContainerSelectionDialog dialog = new ContainerSelectionDialog(
                folder.getShell(), ResourcesPlugin.getWorkspace().getRoot(), false, Messages.folderHint);
        if (dialog.open() == Window.OK
                && dialog.getResult().length == 1
                && dialog.getResult()[0] instanceof IPath path) {
            folder.setText(path.makeRelative().toString());
        }
    }
}
