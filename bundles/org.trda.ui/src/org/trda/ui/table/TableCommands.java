package org.trda.ui.table;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Csv;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Placement;
import org.trda.model.editing.StructureEdits;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.structure.Clipboards;

/** What can be done to the selected block of cells. Each change is one undoable step. */
final class TableCommands {
    private final EditorSession session;
    private final ModuleTable table;
    private final Consumer<String> remarks;

    TableCommands(EditorSession session, ModuleTable table, Consumer<String> remarks) {
        this.session = session;
        this.table = table;
        this.remarks = remarks;
    }

    void copy() {
        Clipboards.putText(Csv.toClipboard(ModuleText.cells(table.selectedModules(), table.selectedColumns())));
    }

    /** The selected rows, or all of them, with every parameter and with the plan where there is one. */
    void copyRows() {
        List<SoftwareModule> selected = table.selectedModules();
        List<ModuleColumnSpec> columns = table.allColumns().stream()
                .filter(column -> column.parameter().isPresent()
                        || column.isNumeric() && session.plan().isPresent())
                .toList();
        Clipboards.putText(
                ModuleText.withHeadings(selected.isEmpty() ? table.rows().shown() : selected, columns));
    }

    void paste() {
        String text = Clipboards.text().orElse("");
        try {
            if (ModuleText.hasHeadings(text)) {
                Clipboards.remark(ModuleText.update(session, Messages.paste, text));
            } else {
                write(Messages.paste, Csv.fromClipboard(text));
            }
        } catch (InputException unusable) {
            Clipboards.refuse(unusable);
        }
    }

    /** One cell fills the selection, and one row every selected row. More rows run on from the first selected. */
    private void write(String label, List<List<String>> block) throws InputException {
        List<SoftwareModule> selected = table.selectedModules();
        List<SoftwareModule> shown = table.rows().shown();
        int first = selected.isEmpty() ? 0 : table.cursor().firstColumn();
        List<ModuleColumnSpec> columns =
                table.columns().subList(first, table.columns().size());
        List<List<String>> cells = block;
        List<SoftwareModule> targets =
                selected.isEmpty() ? List.of() : shown.subList(table.rows().indexOf(selected.getFirst()), shown.size());
        if (block.size() == 1 && !selected.isEmpty()) {
            List<String> row = block.getFirst();
            cells = Collections.nCopies(
                    selected.size(),
                    row.size() == 1
                            ? Collections.nCopies(table.selectedColumns().size(), row.getFirst())
                            : row);
            targets = selected;
        } else if (block.size() == selected.size()) {
            targets = selected;
        }
        store(label, new BlockPaste(columns), cells, targets);
        int width = cells.stream().mapToInt(List::size).max().orElse(0);
        if (columns.stream().limit(width).anyMatch(column -> column.parameter().isEmpty())) {
            remarks.accept(Messages.readOnly);
        }
    }

    private void store(String label, BlockPaste paste, List<List<String>> cells, List<SoftwareModule> targets)
            throws InputException {
        session.tryEdit(label, () -> {
            List<SoftwareModule> added = paste.write(cells, targets);
            if (!added.isEmpty()) {
                Group root = session.model().getStructure();
                StructureEdits.place(added, root, Placement.beside(root, GroupKind.SERIES));
            }
        });
    }

    void fillDown() {
        table.selectedModules().stream()
                .findFirst()
                .ifPresent(
                        top -> fill(Messages.fillDown, column -> column.text().apply(top)));
    }

    /** Empties the cells that may be empty. */
    void clear() {
        fill(Messages.clear, column -> "");
    }

    private void fill(String label, Function<ModuleColumnSpec, String> text) {
        try {
            write(label, List.of(table.selectedColumns().stream().map(text).toList()));
        } catch (InputException unusable) {
            remarks.accept(unusable.problems().getFirst());
        }
    }

    void setValue() {
        List<SoftwareModule> selected = table.selectedModules();
        if (!selected.isEmpty()) {
            new SetValueDialog(
                            table.widget().getShell(),
                            session,
                            selected,
                            table.currentColumn().parameter())
                    .open();
        }
    }

    void selectAll() {
        table.widget().selectAll();
        table.cursor().selectAllColumns();
        table.publishSelection();
    }
}
