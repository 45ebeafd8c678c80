package org.trda.ui.wizards.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.modules.ColumnMap;
import org.trda.exchange.modules.ImportedTable;
import org.trda.exchange.modules.ModuleExport;
import org.trda.exchange.modules.ModuleTables;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.ui.wizards.inputs.Background;
import org.trda.ui.wizards.inputs.FieldsPage;
import org.trda.ui.wizards.inputs.ResultView;
import org.trda.ui.wizards.inputs.TargetFields;

/** Asks where the modules go, and shows the result or everything that stands in its way. */
final class TargetPage extends FieldsPage {
    static final String NAME = "target";

    private final IStructuredSelection selection;
    private final SourcePage source;
    private final ColumnsPage mapping;
    private @Nullable TargetFields fields;
    private @Nullable ResultView result;
    private Optional<ImportedTable> imported = Optional.empty();

    TargetPage(IStructuredSelection selection, SourcePage source, ColumnsPage mapping) {
        super(NAME, Messages.targetTitle, Messages.targetDescription, 1);
        this.selection = selection;
        this.source = source;
        this.mapping = mapping;
    }

    @Override
    protected void createFields(Composite body) {
        fields = new TargetFields(body, selection, this::tryImport, this::validate);
        result = new ResultView(body, () -> {
            source.source().reload();
            tryImport();
        });
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            source.source()
                    .path()
                    .ifPresent(
                            path -> fields().suggestName(ModuleTables.systemName(path) + "." + ModelFiles.EXTENSION));
            tryImport();
        }
    }

    ColumnMap columns() {
        return mapping.columns();
    }

    ImportedTable imported() {
        return imported.orElseThrow();
    }

    Optional<IFile> fileToUpdate() {
        return fields().fileToUpdate();
    }

    IFile fileToCreate() {
        return fields().destination().file();
    }

    private TargetFields fields() {
        return Objects.requireNonNull(fields);
    }

    private void tryImport() {
        ResultView view = Objects.requireNonNull(result);
        try {
            ImportedTable table = runImport();
            imported = Optional.of(table);
            view.show(
                    summary(table),
                    ModuleExport.preview(table.model(), columns()),
                    table.warnings(),
                    source.source().sheet());
        } catch (InputException e) {
            imported = Optional.empty();
            view.show("", List.of(), e.problems(), source.source().sheet());
        }
        validate();
    }

    private ImportedTable runImport() throws InputException {
        Optional<String> unreadable = source.source().problem();
        if (unreadable.isPresent()) {
            throw new InputException(unreadable.get());
        }
        ColumnMap columns = columns();
        if (fileToUpdate().isEmpty()) {
            return Background.run(getControl(), Messages.checking, progress -> ModuleTables.toModel(columns, ""));
        }
        SystemModel model = Models.snapshot(fields().modelToUpdate());
        return Background.run(getControl(), Messages.checking, progress -> ModuleTables.previewUpdate(columns, model));
    }

    private String summary(ImportedTable table) {
        if (fileToUpdate().isEmpty()) {
            return NLS.bind(Messages.made, Figures.hours(table.added()));
        }
        int untouched = Models.modules(table.model()).size() - table.added() - table.updated();
        return NLS.bind(
                Messages.updated,
                new Object[] {Figures.hours(table.updated()), Figures.hours(table.added()), Figures.hours(untouched)});
    }

    private void validate() {
        try {
            ImportedTable table = imported.orElseThrow(() -> new InputException(Messages.errors));
            if (fileToUpdate().isEmpty()) {
                fields().complete(table.model());
            }
            setErrorMessage(null);
            setMessage(table.warnings().isEmpty() ? null : Messages.warnings, WARNING);
        } catch (InputException e) {
            setErrorMessage(e.getMessage());
        }
        setPageComplete(getErrorMessage() == null);
    }
}
