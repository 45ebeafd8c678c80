package org.trda.ui.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Predicate;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.grid.CellEditing;
import org.trda.ui.grid.Column;
import org.trda.ui.grid.Grid;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** The module table with its filter, and the line beneath that explains the current cell. */
final class TablePane {
    private final EditorSession session;
    private final ModuleColumns columns;
    private final SequencedMap<String, List<Column<SoftwareModule>>> sets;
    private final Text filter;
    private final Combo choice;
    private final Label count;
    private final Grid<SoftwareModule> grid;
    private final Label status;
    private final TableActions actions;
    private List<SoftwareModule> modules = List.of();

    TablePane(Composite body, EditorSession session) {
        this.session = session;
        columns = new ModuleColumns(session);
        sets = columns.sets();
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(8, 8, 4, 3)
                .spacing(10, 5)
                .applyTo(body);
        filter = new Text(body, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(Messages.filter);
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(filter);
        choice = new Combo(body, SWT.READ_ONLY);
        choice.setToolTipText(Messages.columns);
        choice.setItems(sets.keySet().toArray(String[]::new));
        choice.select(0);
        count = Theme.style(new Label(body, SWT.NONE), Tone.BACKGROUND, Tone.MUTED);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(count);
        grid = new Grid<>(body, Messages.title, 1);
        ((GridData) grid.table().getLayoutData()).horizontalSpan = 3;
        status = new Label(body, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(status);
        CellEditing<SoftwareModule> editing = new CellEditing<>(session, grid, this::explain);
        actions = new TableActions(session, grid, editing, sets.firstEntry().getValue());

        grid.onSelect(() -> {
            session.select(grid.selection());
            explain("");
        });
        choice.addListener(SWT.Selection, event -> {
            editing.finish();
            refresh();
        });
        filter.addListener(SWT.Modify, event -> applyFilter());
        filter.addListener(SWT.DefaultSelection, event -> grid.table().setFocus());
    }

    Table table() {
        return grid.table();
    }

    TableActions actions() {
        return actions;
    }

    Map<String, IAction> editActions() {
        Map<String, IAction> edit = actions.editActions();
        edit.put(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, Actions.unlabelled(filter::setFocus));
        return edit;
    }

    void refresh() {

        modules = Models.modules(session.model());
        grid.show(columns.current(Objects.requireNonNull(sets.get(choice.getText()))), modules, List.of());
        showSelection();
    }

    void showSelection() {
        grid.select(new HashSet<>(session.selection())::contains);
        explain("");
    }

    private void applyFilter() {
        List<String> words =
                List.of(filter.getText().strip().toLowerCase(Locale.ROOT).split("\\s+"));
        Predicate<SoftwareModule> matches = module -> {
            String text = String.join(" ", module.getName(), ModuleColumns.groupOf(module), module.getDescription());
            return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
        };
        grid.filter(Optional.of(matches).filter(any -> !filter.getText().isBlank()));
        showSelection();
    }

    private void explain(String refusal) {
        String counted = modules.isEmpty()
                ? ""
                : NLS.bind(Messages.count, Figures.hours(grid.rows().size()), Figures.hours(modules.size()));
        boolean outOfDate = session.plan().filter(PlanView::outOfDate).isPresent();
        Theme.style(count, Tone.BACKGROUND, outOfDate ? Tone.WARNING : Tone.MUTED)
                .setText(outOfDate ? NLS.bind(Messages.plannedOutOfDate, counted) : counted);
        actions.update();
        Optional<Finding> finding = grid.selected().flatMap(module -> columns.finding(module, grid.currentColumn()));
        if (!refusal.isEmpty()) {
            say(refusal.replace('\n', ' '), Tone.ERROR);
        } else if (grid.rows().isEmpty()) {
            say(modules.isEmpty() ? Messages.empty : Messages.noMatch, Tone.TEXT);
        } else if (finding.isPresent()) {
            say(finding.get().message(), Tone.ERROR);
        } else {
            // Naming the module helps once the Name column has scrolled away.
            Column<SoftwareModule> column = grid.currentColumn();
            say(
                    grid.selected()
                            .filter(any -> !column.meaning().isEmpty())
                            .map(module ->
                                    NLS.bind(Messages.cell, BlockNames.of(module), column.title(), column.meaning()))
                            .orElse(Messages.hint),
                    Tone.MUTED);
        }
    }

    private void say(String words, Tone tone) {
        Theme.style(status, Tone.BACKGROUND, tone).setText(LegacyActionTools.escapeMnemonics(words));
    }
}
