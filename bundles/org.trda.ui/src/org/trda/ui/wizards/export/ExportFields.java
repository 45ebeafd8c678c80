package org.trda.ui.wizards.export;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.core.text.InputException;
import org.trda.exchange.report.ReportFormat;
import org.trda.ui.wizards.inputs.ModelChoice;
import org.trda.ui.wizards.inputs.Remembered;

/** The controls of the export page: which model, as what, to where. */
final class ExportFields {
    private static final String WHAT = "export.what";
    private static final String REPLAN = "export.replan";
    private static final String OPEN = "export.open";

    final ModelChoice models;
    final Button preview;
    final Button replan;
    final Button open;

    private final Text file;
    private final IDialogSettings remembered = Remembered.settings();
    private Export export = Stream.of(Export.values())
            .filter(each -> each.name().equals(remembered.get(WHAT)))
            .findFirst()
            .orElse(Export.PAGE);
    private String suggestion = "";

    /** @param body a grid of three columns */
    ExportFields(Composite body, IStructuredSelection selection, Runnable onModel, Runnable onChange) {
        models = new ModelChoice(body, Messages.model, selection, onModel);
        GridDataFactory.fillDefaults().span(2, 1).hint(300, SWT.DEFAULT).applyTo(models.control());
        createChoices(body, onChange);
        new Label(body, SWT.NONE).setText(Messages.file);
        file = new Text(body, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(300, SWT.DEFAULT)
                .applyTo(file);
        file.addListener(SWT.Modify, event -> onChange.run());
        Button browse = new Button(body, SWT.PUSH);
        browse.setText(Messages.browse);
        browse.addListener(SWT.Selection, event -> browse());
        preview = check(body, Messages.preview);
        preview.setSelection(true);
        preview.addListener(SWT.Selection, event -> onChange.run());
        replan = check(body, Messages.replan);
        replan.addListener(SWT.Selection, event -> onChange.run());
        open = check(body, Messages.open);
        replan.setSelection(remembered.getBoolean(REPLAN));
        open.setSelection(remembered.getBoolean(OPEN));
    }

    /** Makes these choices the next export's. */
    void remember() {
        remembered.put(WHAT, export.name());
        remembered.put(REPLAN, replan.getSelection());
        remembered.put(OPEN, open.getSelection());
    }

    private void createChoices(Composite body, Runnable onChange) {
        Group group = new Group(body, SWT.NONE);
        group.setText(Messages.what);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(group);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 8)
                .spacing(16, 10)
                .applyTo(group);
        for (Export each : Export.values()) {
            Button radio = new Button(group, SWT.RADIO);
            radio.setText(each.label);
            radio.setSelection(each == export);
            radio.addListener(SWT.Selection, event -> {
                if (radio.getSelection()) {
                    export = each;
                    suggestFile();
                    onChange.run();
                }
            });
            Label summary = new Label(group, SWT.WRAP);
            summary.setText(each.summary);
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(400, SWT.DEFAULT)
                    .applyTo(summary);
        }
    }

    private static Button check(Composite body, String text) {
        Button button = new Button(body, SWT.CHECK);
        button.setText(text);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(button);
        return button;
    }

    /** Suggests a file beside the model. Of a name that the user has typed, only the extension follows. */
    void suggestFile() {
        Optional<IFile> model = models.file().filter(found -> found.getLocation() != null);
        if (!file.getText().equals(suggestion)) {
            file.setText(file.getText().replaceFirst("(?i)\\.(html?|xlsx|csv)$", export.format.extension()));
        } else if (model.isPresent()) {
            suggestion = export.suggest(
                    model.get().getLocation().removeFileExtension().toOSString());
            file.setText(suggestion);
        }
        file.setSelection(file.getCharCount());
    }

    Export export() {
        return export;
    }

    Path target() throws InputException {
        if (file.getText().isBlank()) {
            throw new InputException(Messages.fileMissing);
        }
        Path path;
        try {
            path = Path.of(file.getText().strip());
        } catch (InvalidPathException e) {
            throw new InputException(e.getMessage(), e);
        }
        if (!path.isAbsolute()) {
            throw new InputException(Messages.fileRelative);
        }
        if (!ReportFormat.of(path).equals(Optional.of(export.format))) {
            throw new InputException(NLS.bind(Messages.fileExtension, export.format.extension()));
        }
        return path;
    }

    private void browse() {
        FileDialog dialog = new FileDialog(file.getShell(), SWT.SAVE);
        dialog.setFilterExtensions(new String[] {"*" + export.format.extension()});
        File typed = new File(file.getText().strip());
        dialog.setFilterPath(typed.getParent());
        dialog.setFileName(typed.getName());
        String chosen = dialog.open();
        if (chosen != null) {
            file.setText(ReportFormat.of(Path.of(chosen)).isPresent() ? chosen : chosen + export.format.extension());
        }
    }
}
