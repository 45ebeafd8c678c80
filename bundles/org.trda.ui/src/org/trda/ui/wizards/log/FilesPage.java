package org.trda.ui.wizards.log;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogFiles;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;
import org.trda.ui.wizards.inputs.Background;
import org.trda.ui.wizards.inputs.FieldsPage;
import org.trda.ui.wizards.inputs.TableSource;

/** Asks for a log, and for others beside it. */
final class FilesPage extends FieldsPage {
    private final IStructuredSelection selection;
    private final Runnable onChange;
    private final Set<String> namedColumns = new HashSet<>();
    private boolean hiddenRows;
    private boolean rereading;
    private @Nullable TableSource source;
    private @Nullable OtherLogs others;
    private @Nullable Label offer;

    /** @param onChange called when other files are chosen, or the same are read otherwise */
    FilesPage(IStructuredSelection selection, Runnable onChange) {
        super("files", Messages.filesTitle, Messages.filesDescription, 1);
        this.selection = selection;
        this.onChange = onChange;
        setPageComplete(false);
    }

    @Override
    protected void createFields(Composite body) {
        TableSource created = new TableSource(body, this::changed);
        source = created;
        created.readLogsWith(this::reading);
        created.prefer(sheets -> sheets.stream()
                .filter(sheet -> sheets.size() > 1 && FailureLogs.isResultsSheet(LogTable.of(sheet)))
                .findFirst()
                .orElse(sheets.getFirst()));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(created);
        others = new OtherLogs(body, selection, onChange);
        Label label = new Label(body, SWT.WRAP);
        offer = label;
        GridDataFactory.fillDefaults().hint(400, SWT.DEFAULT).exclude(true).applyTo(label);
        created.select(selection);
    }

    private Background.Work<List<Sheet>> reading(Path file, ReadOptions options) {
        List<String> named = List.copyOf(namedColumns);
        ReadOptions wanted = hiddenRows ? options.withFilteredRows() : options;
        return progress -> LogFiles.read(file, String.valueOf(file.getFileName()), wanted, named, progress);
    }

    TableSource source() {
        return Objects.requireNonNull(source);
    }

    /** Of a long file only some columns are held. Reads it again where these options need more, and says whether it did. */
    boolean require(LogOptions options) {
        boolean moreColumns = namedColumns.addAll(options.namedColumns());
        boolean otherRows = hiddenRows != options.selection().allRows();
        boolean anyHidden = hiddenRows || source().sheets().stream().anyMatch(sheet -> sheet.filteredOut() > 0);
        hiddenRows = options.selection().allRows();
        if (moreColumns || otherRows && anyHidden) {
            reload();
            return true;
        }
        return false;
    }

    /** The same files again, which leaves the user's choices as they are. */
    void reload() {
        rereading = true;
        try {
            source().reload();
        } finally {
            rereading = false;
        }
    }

    /** The chosen sheet and those ticked beside it, in the order of their workbook and their files' names. */
    List<Sheet> sheets() throws InputException {
        Optional<String> problem = source().problem();
        if (problem.isPresent()) {
            throw new InputException(problem.get());
        }
        return Objects.requireNonNull(others).sheets(source(), this::reading);
    }

    /** Says what Finish would do from here; nothing where it cannot. */
    void offer(String words) {
        Label label = Objects.requireNonNull(offer);
        label.setText(LegacyActionTools.escapeMnemonics(words));
        label.setVisible(!words.isEmpty());
        ((GridData) label.getLayoutData()).exclude = words.isEmpty();
        label.getParent().layout();
    }

    /** The page that follows depends on the log, which is only looked into once Next is pressed. */
    @Override
    public boolean canFlipToNextPage() {
        return isPageComplete();
    }

    private void changed() {
        Objects.requireNonNull(others).offer(source());
        source().problem().ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
        setPageComplete(source().sheet().isPresent());
        if (!rereading) {
            onChange.run();
        }
    }
}
