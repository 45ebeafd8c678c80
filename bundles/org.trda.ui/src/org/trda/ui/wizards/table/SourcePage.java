package org.trda.ui.wizards.table;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.swt.widgets.Composite;
import org.trda.exchange.modules.ModuleTables;
import org.trda.exchange.table.Sheet;
import org.trda.ui.wizards.inputs.FieldsPage;
import org.trda.ui.wizards.inputs.TableSource;

/** Asks for the file. */
final class SourcePage extends FieldsPage {
    private final IStructuredSelection selection;
    private final ColumnsPage next;
    private @Nullable TableSource source;

    SourcePage(IStructuredSelection selection, ColumnsPage next) {
        super("source", Messages.sourceTitle, Messages.sourceDescription, 1);
        this.selection = selection;
        this.next = next;
        setPageComplete(false);
    }

    @Override
    protected void createFields(Composite body) {
        TableSource created = new TableSource(body, this::changed);
        source = created;
        GridDataFactory.fillDefaults().grab(true, true).applyTo(created);
        created.prefer(sheets -> ModuleTables.likeliest(sheets).getFirst().sheet());
        created.select(selection);
    }

    /** Enter in the Import dialog's filter presses Next twice, the second time on this page. */
    @Override
    public @Nullable IWizardPage getNextPage() {
        return isPageComplete() ? super.getNextPage() : null;
    }

    TableSource source() {
        return Objects.requireNonNull(source);
    }

    private void changed() {
        Optional<Sheet> sheet = source().sheet();
        sheet.ifPresent(next::setSheet);
        source().problem().ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
        sheet.flatMap(read -> read.notes().stream().findFirst())
                .map(TableSource::inWizardWords)
                .ifPresentOrElse(note -> setMessage(note, WARNING), () -> setMessage(null));
        setPageComplete(sheet.isPresent());
    }
}
