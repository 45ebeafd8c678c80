package org.trda.ui.wizards.log;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Sheet;
import org.trda.ui.wizards.inputs.TableSource;

/** Asks for a log, and for others beside it. */
final class FilesPage extends WizardPage {
    private final IStructuredSelection selection;
    private @Nullable TableSource source;
    private @Nullable OtherLogs others;

    FilesPage(IStructuredSelection selection) {
        super("files");
        this.selection = selection;
        setTitle(Messages.filesTitle);
        setDescription(Messages.filesDescription);
        setPageComplete(false);
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(body);
        TableSource created = new TableSource(body, this::changed);
        source = created;
        GridDataFactory.fillDefaults().grab(true, true).applyTo(created);
        others = new OtherLogs(body, selection);
        Dialog.applyDialogFont(body);
        setControl(body);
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
        setErrorMessage(
                source().problem().map(LegacyActionTools::escapeMnemonics).orElse(null));
        setPageComplete(source().sheet().isPresent());
    }
}
