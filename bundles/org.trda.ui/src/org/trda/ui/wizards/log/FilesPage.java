package org.trda.ui.wizards.log;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Sheet;
import org.trda.ui.wizards.inputs.FieldsPage;
import org.trda.ui.wizards.inputs.TableSource;

/** Asks for a log, and for others beside it. */
final class FilesPage extends FieldsPage {
    private final IStructuredSelection selection;
    private @Nullable TableSource source;
    private @Nullable OtherLogs others;

    FilesPage(IStructuredSelection selection) {
        super("files", Messages.filesTitle, Messages.filesDescription, 1);
        this.selection = selection;
        setPageComplete(false);
    }

    @Override
    protected void createFields(Composite body) {
        TableSource created = new TableSource(body, this::changed);
        source = created;
        GridDataFactory.fillDefaults().grab(true, true).applyTo(created);
        others = new OtherLogs(body, selection);
        created.select(selection);
    }

    TableSource source() {
        return Objects.requireNonNull(source);
    }

    /** The chosen sheet and those ticked beside it, in the order of their workbook and their files' names. */
    List<Sheet> sheets() throws InputException {
        Optional<String> problem = source().problem();
        if (problem.isPresent()) {
            throw new InputException(problem.get());
        }
        return Objects.requireNonNull(others).sheets(source());
    }

    private void changed() {
        Objects.requireNonNull(others).offer(source());
        source().problem().ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
        setPageComplete(source().sheet().isPresent());
    }
}
