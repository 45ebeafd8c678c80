package org.trda.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Csv;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.editing.Placement;
import org.trda.model.editing.StructureEdits;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Clipboards;
import org.trda.ui.grid.CellEditing;
import org.trda.ui.grid.Column;
import org.trda.ui.grid.Grid;
import org.trda.ui.structure.ModuleText;
import org.trda.ui.structure.StructureActions;

/** What the module table does to whole modules, and its menu. */
final class TableActions {
    private final EditorSession session;
    private final Grid<SoftwareModule> grid;
    private final CellEditing<SoftwareModule> editing;
    private final List<Column<SoftwareModule>> allColumns;
    private final StructureActions structure;
    private final IAction add;
    private final IAction setValue;
    private final IAction copyRows;

    TableActions(
            EditorSession session,
            Grid<SoftwareModule> grid,
            CellEditing<SoftwareModule> editing,
            List<Column<SoftwareModule>> allColumns) {
        this.session = session;
        this.grid = grid;
        this.editing = editing;
        this.allColumns = allColumns;
        structure = new StructureActions(session, editing::edit);
        add = Commands.action("org.trda.ui.addRow", "add-series", this::addModule);
        setValue = Commands.action("org.trda.ui.setValue", "set-value", this::setValue);
        copyRows = Commands.action("org.trda.ui.copyRows", this::copyRows);
        editing.block().onPaste(this::paste);
        Commands.bind(grid.table(), Commands.TABLE, List.of(add, setValue, copyRows));
    }

    void update() {
        onSelection(setValue);
    }

    void fillToolBar(IToolBarManager toolBar) {
        toolBar.add(Actions.labelled(add));
        toolBar.add(Actions.labelled(setValue));
    }

    void fillMenu(IMenuManager menu) {
        Map<String, IAction> edit = editActions();
        structure.offerFolder(menu);
        menu.add(onSelection(edit.get(IWorkbenchCommandConstants.FILE_RENAME)));
        menu.add(setValue);
        menu.add(editing.block().fillDownAction());
        menu.add(new Separator());
        menu.add(edit.get(IWorkbenchCommandConstants.EDIT_COPY));
        menu.add(copyRows);
        menu.add(edit.get(IWorkbenchCommandConstants.EDIT_PASTE));
        menu.add(new Separator());

        menu.add(add);
        menu.add(onSelection(Actions.of(Messages.duplicate, "duplicate", () -> onRows(structure.duplicate()))));
        menu.add(onSelection(Actions.of(Messages.delete, "delete", () -> onRows(structure.delete()))));
        menu.add(new Separator());
    }

    Map<String, IAction> editActions() {
        Map<String, IAction> actions = editing.editActions();
        actions.put(IWorkbenchCommandConstants.EDIT_DELETE, onSelection(Actions.unlabelled(this::delete)));
        actions.forEach((command, action) -> action.setActionDefinitionId(command));
        return actions;
    }

    private IAction onSelection(IAction action) {
        action.setEnabled(grid.table().getSelectionCount() > 0);
        return action;
    }

    /** The session's selection may hold groups, and modules that the filter hides. What is not seen is not touched. */
    private void onRows(IAction action) {
        session.select(grid.selection());
        action.run();
    }

    private boolean startsAtName() {
        return grid.selectedColumns()
                .getFirst()
                .title()
                .equals(allColumns.getFirst().title());
    }

    private void delete() {
        if (startsAtName()) {
            onRows(structure.delete());
        } else {
            editing.block().clear();
        }
    }

    private void addModule() {
        grid.selectColumn(0);
        structure.add(GroupKind.SERIES).run();
    }

    private void setValue() {
        List<Column<SoftwareModule>> settable = allColumns.stream()
                .skip(1)
                .filter(column -> column.writer().isPresent())
                .toList();
        new SetValueDialog(grid, editing.block(), settable).open();
    }

    /** The selected rows, or all of them, with every parameter and with the plan where there is one. */
    private void copyRows() {
        List<Column<SoftwareModule>> columns = allColumns.stream()
                .filter(column -> column.writer().isPresent()
                        || column.numeric() && session.plan().isPresent())
                .toList();
        Clipboards.putText(
                ModuleText.withHeadings(grid.selection().isEmpty() ? grid.rows() : grid.selection(), columns));
    }

    private void paste() {
        String text = Clipboards.text().orElse("");
        try {
            if (ModuleText.hasHeadings(text)) {
                Clipboards.remark(ModuleText.update(session, Messages.paste, text));
            } else {
                session.tryEdit(Messages.paste, () -> write(Csv.fromClipboard(text)));
            }
        } catch (InputException unusable) {
            Clipboards.refuse(unusable);
        }
    }

    private void write(List<List<String>> block) throws InputException {
        List<SoftwareModule> added = new ArrayList<>();
        editing.block().write(block, line -> {
            if (!grid.selection().isEmpty() && !startsAtName()) {
                throw new InputException(NLS.bind(Messages.pastBottom, line + 1));
            }
            added.add(Models.newModule(""));
            return added.getLast();
        });
        if (!added.isEmpty()) {
            Group root = session.model().getStructure();
            StructureEdits.place(added, root, Placement.beside(root, GroupKind.SERIES));
        }
    }
}
