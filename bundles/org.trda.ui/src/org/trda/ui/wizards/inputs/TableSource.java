package org.trda.ui.wizards.inputs;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.core.text.InputException;
import org.trda.exchange.table.DecimalMark;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.table.Tables;
import org.trda.model.file.InputFiles;
import org.trda.model.file.ModelFiles;

/** Asks for a table file and for how to read it, and shows its first rows. */
public final class TableSource extends Composite {
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1252",
            "GBK",
            "Big5",
            "Shift_JIS",
            "EUC-KR",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "x-MacRoman");

    /** Makes the work of reading a file. */
    public interface Reading {
        Background.Work<List<Sheet>> of(Path file, ReadOptions options);
    }

    private final Text file;
    private final Combo sheet;
    private final Combo encoding;
    private final Combo decimal;
    private final SheetPreview preview;
    private final Runnable onChange;
    private Function<List<Sheet>, Sheet> preference = List::getFirst;
    private Reading reading = (path, options) ->
            progress -> Tables.read(InputFiles.read(path), String.valueOf(path.getFileName()), options);
    private String extensions = "*.csv;*.tsv;*.txt;*.xlsx;*.xls;*.ods";
    private List<Sheet> sheets = List.of();
    private Optional<String> problem = Optional.empty();

    public TableSource(Composite parent, Runnable onChange) {
        super(parent, SWT.NONE);
        this.onChange = onChange;
        GridLayoutFactory.fillDefaults().numColumns(7).spacing(8, 8).applyTo(this);
        new Label(this, SWT.NONE).setText(Messages.file);
        file = new Text(this, SWT.BORDER);
        file.setMessage(Messages.fileHint);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(5, 1)
                .hint(300, SWT.DEFAULT)
                .applyTo(file);
        Button browse = new Button(this, SWT.PUSH);
        browse.setText(Messages.browse);
        sheet = combo(Messages.sheet);
        sheet.setEnabled(false);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(130, SWT.DEFAULT)
                .applyTo(sheet);
        encoding = combo(Messages.encoding, Messages.detect);
        ENCODINGS.stream().filter(Charset::isSupported).forEach(encoding::add);
        decimal = combo(Messages.decimal, Messages.detect, Messages.point, Messages.comma);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(decimal);
        preview = new SheetPreview(this);
        GridDataFactory.fillDefaults().span(7, 1).grab(true, true).applyTo(preview);

        browse.addListener(SWT.Selection, event -> browse());
        encoding.addListener(SWT.Selection, event -> reload());
        decimal.addListener(SWT.Selection, event -> reload());
        sheet.addListener(SWT.Selection, event -> show());
    }

    private Combo combo(String label, String... items) {
        new Label(this, SWT.NONE).setText(label);
        Combo combo = new Combo(this, SWT.READ_ONLY);
        combo.setItems(items);
        combo.select(0);
        return combo;
    }

    /** Says which of a workbook's sheets to offer first. */
    public void prefer(Function<List<Sheet>, Sheet> choice) {
        preference = choice;
    }

    /** For failure logs, which may be JSON too. */
    public void readLogsWith(Reading other) {
        reading = other;
        extensions += ";*.json;*.dat";
        file.setMessage(Messages.logHint);
    }

    /** Starts with the selected file, unless that is a model; else with the one that this page read last. */
    public void select(IStructuredSelection selection) {
        Remembered.bind("file", file);
        Remembered.bind("encoding", encoding);
        Remembered.bind("decimal", decimal);
        String last = file.getText();
        IFile selected = Adapters.adapt(selection.getFirstElement(), IFile.class);
        if (selected != null
                && selected.getLocation() != null
                && !ModelFiles.hasModelExtension(selected.getLocation().toPath())) {
            file.setText(selected.getLocation().toOSString());
        } else if (path().filter(Files::isRegularFile).isEmpty()) {
            file.setText("");
        }
        if (!file.getText().equals(last)) {
            forget();
        }
        file.addListener(SWT.Modify, event -> {
            forget();
            read(false);
        });
        // Progress can only show once the dialog is open.
        getDisplay().asyncExec(() -> {
            if (!isDisposed()) {
                read(false);
            }
        });
    }

    /** What was true of one file would misread the next. */
    private void forget() {
        encoding.select(0);
        decimal.select(0);
    }

    /** Empty until something that can be a path is typed. */
    public Optional<Path> path() {
        // Windows' "Copy as path" adds quotation marks.
        String typed = file.getText().strip().replaceAll("^\"|\"$", "");
        try {
            return typed.isEmpty() ? Optional.empty() : Optional.of(Path.of(typed));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The encoding and the decimal mark, for all sheets. */
    public ReadOptions options() {
        return new ReadOptions(
                encoding.getSelectionIndex() > 0 ? Charset.forName(encoding.getText()) : null,
                decimal.getSelectionIndex() > 0 ? DecimalMark.values()[decimal.getSelectionIndex() - 1] : null,
                null);
    }

    public List<Sheet> sheets() {
        return sheets;
    }

    public Optional<Sheet> sheet() {
        return sheets.isEmpty() ? Optional.empty() : Optional.of(sheets.get(Math.max(0, sheet.getSelectionIndex())));
    }

    /** Why the file cannot be read. */
    public Optional<String> problem() {
        return problem;
    }

    /** A message of the table reader, with this control's choices in place of command-line options. */
    public static String inWizardWords(String message) {
        return message.replace("Name the encoding (--encoding)", Messages.chooseEncoding)
                .replace(" (--encoding)", "")
                .replace("Name the decimal mark: --decimal point or --decimal comma", Messages.chooseDecimal)
                .replace("--decimal ", "");
    }

    /** Reads the file again, after the user has corrected it. */
    public void reload() {
        read(true);
    }

    private void read(boolean keepSheet) {
        Optional<Path> path = path();
        sheets = List.of();
        problem = path.isEmpty() && !file.getText().isBlank() ? Optional.of(Messages.badPath) : Optional.empty();
        path.ifPresent(this::load);
        String before = sheet.getText();
        sheet.setItems(sheets.stream().map(Sheet::name).toArray(String[]::new));
        sheet.setEnabled(sheets.size() > 1);
        if (!sheets.isEmpty()) {
            int kept = keepSheet ? sheet.indexOf(before) : -1;
            sheet.select(kept >= 0 ? kept : sheets.indexOf(preference.apply(sheets)));
        }
        show();
    }

    private void load(Path path) {
        try {
            sheets = Background.run(this, Messages.reading, reading.of(path, options()));
        } catch (InputException e) {
            problem = Optional.of(inWizardWords(e.getMessage()));
        }
    }

    private void show() {
        preview.show(sheet());
        onChange.run();
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setFilterNames(new String[] {Messages.tables, Messages.allFiles});
        dialog.setFilterExtensions(new String[] {extensions + ";" + extensions.toUpperCase(Locale.ROOT), "*"});
        path().filter(path -> path.getParent() != null)
                .ifPresent(path -> dialog.setFilterPath(path.getParent().toString()));
        String chosen = dialog.open();
        if (chosen != null) {
            file.setText(chosen);
        }
    }
}
