package org.trda.ui.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.core.text.Figures;
import org.trda.model.GroupKind;
import org.trda.model.planning.PlanView;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.structure.StructureActions;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** The module table with its filter, its actions, and the line beneath that explains the current cell. */
final class TablePane {
    private final EditorSession session;
    private final Text filter;
    private final Label count;
    private final ModuleTable table;
    private final Label status;
    private final TableInput input;
    private final TableCommands commands;
    private final StructureActions structure;
    private final IAction add;
    private final IAction setValue;

    TablePane(Composite body, EditorSession session) {
        this.session = session;
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(8, 8, 4, 3)
                .spacing(10, 5)
                .applyTo(body);
        filter = new Text(body, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(Messages.filter);
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(filter);
        Combo columns = new Combo(body, SWT.READ_ONLY);
        columns.setToolTipText(Messages.columns);
        count = Theme.style(new Label(body, SWT.NONE), Tone.BACKGROUND, Tone.MUTED);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(count);
        table = new ModuleTable(body, session, this::explain);
        ((GridData) table.widget().getLayoutData()).horizontalSpan = 3;
        status = new Label(body, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(status);
        input = new TableInput(session, table, message -> say(message, Tone.ERROR));
        commands = new TableCommands(session, table, message -> say(message, Tone.WARNING));
        structure = new StructureActions(session, input::edit);
        add = Actions.withKeyHint(Actions.of(Messages.add, "add-series", this::addModule), SWT.INSERT);
        setValue = Actions.of(Messages.setValue, "set-value", commands::setValue);
        List<ColumnSet> sets = ColumnSet.of(table.allColumns());
        columns.setItems(sets.stream().map(ColumnSet::label).toArray(String[]::new));
        columns.select(0);
        columns.addListener(SWT.Selection, event -> {
            input.close();
            table.showColumns(sets.get(columns.getSelectionIndex()).columns());
        });
        input.bind(SWT.INSERT, this::addModule);
        input.bind(SWT.MOD1 | 'd', commands::fillDown);
        filter.addListener(SWT.Modify, event -> table.filter(filter.getText()));
        filter.addListener(SWT.DefaultSelection, event -> table.widget().setFocus());
    }

    ModuleTable table() {
        return table;
    }

    void fillToolBar(IToolBarManager toolBar) {
        toolBar.add(Actions.labelled(add));
        toolBar.add(Actions.labelled(setValue));
    }

    void fillMenu(IMenuManager menu) {
        Map<String, IAction> edit = editActions();
        menu.add(edit.get(IWorkbenchCommandConstants.FILE_RENAME));
        menu.add(setValue);
        menu.add(Actions.menuItem(
                onSelection(Actions.withKeyHint(Actions.of(Messages.fillDown, commands::fillDown), SWT.MOD1 | 'D'))));
        menu.add(new Separator());
        menu.add(edit.get(IWorkbenchCommandConstants.EDIT_COPY));
        menu.add(Actions.of(Messages.copyRows, commands::copyRows));
        menu.add(edit.get(IWorkbenchCommandConstants.EDIT_PASTE));
        menu.add(new Separator());
        menu.add(Actions.menuItem(add));
        menu.add(onSelection(Actions.of(Messages.duplicate, "duplicate", () -> onRows(structure.duplicate()))));
        menu.add(onSelection(Actions.of(Messages.delete, "delete", () -> onRows(structure.delete()))));
        menu.add(new Separator());
    }

    Map<String, IAction> editActions() {
        Map<String, IAction> actions = Map.of(
                IWorkbenchCommandConstants.FILE_RENAME, onSelection(Actions.of(Messages.edit, input::edit)),
                IWorkbenchCommandConstants.EDIT_COPY, onSelection(Actions.of(Messages.copy, commands::copy)),
                IWorkbenchCommandConstants.EDIT_PASTE, Actions.of(Messages.paste, commands::paste),
                IWorkbenchCommandConstants.EDIT_DELETE, onSelection(Actions.unlabelled(this::delete)),
                IWorkbenchCommandConstants.EDIT_SELECT_ALL, Actions.unlabelled(commands::selectAll),
                IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, Actions.unlabelled(filter::setFocus));
        actions.forEach((command, action) -> action.setActionDefinitionId(command));
        return actions;
    }

    private IAction onSelection(IAction action) {
        action.setEnabled(table.widget().getSelectionCount() > 0);
        return action;
    }

    /** The session's selection may hold groups, and modules that the filter hides. What is not seen is not touched. */
    private void onRows(IAction action) {
        table.publishSelection();
        action.run();
    }

    private void delete() {
        if (table.cursor().covers(0)) {
            onRows(structure.delete());
        } else {
            commands.clear();
        }
    }

    private void addModule() {
        table.cursor().point(table.cursor().row(), 0, false);
        structure.add(GroupKind.SERIES).run();
    }

    private void explain() {
        ModuleRows rows = table.rows();
        String counted = rows.total() == 0
                ? ""
                : NLS.bind(Messages.count, Figures.hours(rows.shown().size()), Figures.hours(rows.total()));
        boolean outOfDate = session.plan().filter(PlanView::outOfDate).isPresent();
        Theme.style(count, Tone.BACKGROUND, outOfDate ? Tone.WARNING : Tone.MUTED)
                .setText(outOfDate ? NLS.bind(Messages.plannedOutOfDate, counted) : counted);
        onSelection(setValue);
        ModuleColumnSpec column = table.currentColumn();
        Optional<Finding> finding = table.currentModule().flatMap(module -> table.finding(module, column));
        if (rows.shown().isEmpty()) {
            say(rows.total() == 0 ? Messages.empty : Messages.noMatch, Tone.TEXT);
        } else if (finding.isPresent()) {
            say(finding.get().message(), Tone.ERROR);
        } else {
            // Naming the module helps once the Name column has scrolled away.
            say(
                    table.currentModule()
                            .filter(any -> !column.meaning().isEmpty())
                            .map(module ->
                                    NLS.bind(Messages.cell, BlockNames.of(module), column.label(), column.meaning()))
                            .orElse(Messages.hint),
                    Tone.MUTED);
        }
    }

    private void say(String words, Tone tone) {
        Theme.style(status, Tone.BACKGROUND, tone).setText(LegacyActionTools.escapeMnemonics(words));
    }
}
