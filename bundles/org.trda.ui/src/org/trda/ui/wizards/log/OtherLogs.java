package org.trda.ui.wizards.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.trda.core.text.InputException;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;
import org.trda.ui.wizards.inputs.Background;
import org.trda.ui.wizards.inputs.TableSource;

/** A list of the other sheets and like files beside a log, to tick: logs often come one module to a file. */
final class OtherLogs {
    private static final int MOST_FILES = 2_000;

    private final Composite area;
    private final Table table;
    private final Set<Path> selectedFiles = new HashSet<>();
    private final List<Button> buttons = new ArrayList<>();

    /** Files that are selected in the workspace start ticked. */
    OtherLogs(Composite parent, IStructuredSelection selection, Runnable onChange) {
        for (Object element : selection.toArray()) {
            IFile file = Adapters.adapt(element, IFile.class);
            if (file != null && file.getLocation() != null) {
                selectedFiles.add(file.getLocation().toPath());
            }
        }
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(area);
        GridDataFactory.fillDefaults().exclude(true).applyTo(area);
        area.setVisible(false);
        Label label = new Label(area, SWT.NONE);
        label.setText(Messages.others);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(label);
        table = new Table(area, SWT.CHECK | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .grab(true, false)
                .hint(300, 90)
                .applyTo(table);
        addButton(Messages.all, true);
        addButton(Messages.none, false);
        buttons.forEach(button -> button.addListener(SWT.Selection, event -> onChange.run()));
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                onChange.run();
            }
        });
    }

    private void addButton(String text, boolean ticks) {
        Button button = new Button(area, SWT.PUSH);
        button.setText(text);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(button);
        button.addListener(SWT.Selection, event -> List.of(table.getItems()).forEach(item -> item.setChecked(ticks)));
        buttons.add(button);
    }

    void offer(TableSource source) {
        Set<String> ticked = ticked().map(TableItem::getText).collect(Collectors.toSet());
        table.removeAll();
        Optional<Sheet> chosen = source.sheet();
        if (chosen.isPresent()) {
            source.sheets().stream()
                    .filter(sheet -> sheet != chosen.get() && !sheet.hidden())
                    .forEach(sheet -> add(NLS.bind(Messages.otherSheet, sheet.name()), sheet, ticked));
            siblings(source.path().orElseThrow())
                    .forEach(file -> add(String.valueOf(file.getFileName()), file, ticked));
        }
        area.setVisible(table.getItemCount() > 0);
        ((GridData) area.getLayoutData()).exclude = table.getItemCount() == 0;
        area.getParent().layout();
    }

    private void add(String text, Object log, Set<String> ticked) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(text);
        item.setData(log);
        item.setChecked(ticked.contains(text) || log instanceof Path file && selectedFiles.remove(file));
    }

    private static List<Path> siblings(Path log) {
        Path absolute = log.toAbsolutePath();
        try (Stream<Path> files = Files.list(absolute.getParent())) {
            return files.filter(
                            file -> !file.equals(absolute) && extension(file).equalsIgnoreCase(extension(log)))
                    .filter(Files::isRegularFile)
                    .limit(MOST_FILES)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unlistable) {
            return List.of();
        }
    }

    private static String extension(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("^.*\\.|^[^.]*$", "");
    }

    private Stream<TableItem> ticked() {
        return Stream.of(table.getItems()).filter(TableItem::getChecked);
    }

    List<Sheet> sheets(TableSource source, TableSource.Reading reading) throws InputException {
        List<Object> ticked = ticked().map(TableItem::getData).toList();
        List<Sheet> sheets = new ArrayList<>(source.sheets());
        sheets.removeIf(sheet ->
                sheet != source.sheet().orElseThrow() && ticked.stream().noneMatch(log -> log == sheet));
        ReadOptions options = source.options();
        for (Object log : ticked) {
            if (log instanceof Path file) {
                sheets.addAll(Background.run(table, Messages.reading, reading.of(file, options)));
            }
        }
        sheets.sort(Comparator.comparing(Sheet::file));
        return sheets;
    }
}
