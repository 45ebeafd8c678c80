package org.trda.ui.wizards.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.trda.exchange.log.rows.BugList.Filing;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.ui.grid.Cell;
import org.trda.ui.grid.Column;
import org.trda.ui.grid.Grid;
import org.trda.ui.theme.Tone;

/** Lets the user give the components of an export to modules, many to one, or leave them out. */
final class ComponentsDialog extends TitleAreaDialog {
    private static final int MOST_ROWS = 12;

    private final List<Filing> filings;
    private final List<String> modules;
    private final boolean mayCreate;
    private final Map<String, String> changed = new LinkedHashMap<>();
    private @Nullable Grid<Filing> grid;

    /** @param mayCreate whether a name that the model lacks makes a module */
    ComponentsDialog(Shell shell, List<Filing> filings, List<String> modules, boolean mayCreate) {
        super(shell);
        this.filings = filings;
        this.modules = modules;
        this.mayCreate = mayCreate;
        setHelpAvailable(false);
    }

    /** Whether its bugs have nowhere to go yet. */
    static boolean lacksModule(String module, List<String> modules) {
        return !module.equals(ComponentMap.NO_MODULE) && !modules.contains(module);
    }

    List<ComponentMap.Assignment> assignments() {
        return changed.entrySet().stream()
                .map(entry -> new ComponentMap.Assignment(entry.getKey(), entry.getValue()))
                .toList();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(Messages.mapWindow);
        setTitle(Messages.mapTitle);
        setMessage(Messages.mapDescription);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite body = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(4)
                .margins(8, 8)
                .spacing(8, 8)
                .applyTo(body);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        Grid<Filing> table = new Grid<>(body, Messages.mapTitle, MOST_ROWS);
        grid = table;
        ((GridData) table.table().getLayoutData()).horizontalSpan = 4;
        new Label(body, SWT.NONE).setText(Messages.countFor);
        Combo module = new Combo(body, mayCreate ? SWT.DROP_DOWN : SWT.READ_ONLY);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(180, SWT.DEFAULT)
                .applyTo(module);
        Stream<String> made = filings.stream().map(Filing::module).filter(name -> mayCreate && !name.isEmpty());
        module.setItems(Stream.concat(modules.stream(), made).distinct().toArray(String[]::new));
        module.select(0);
        button(body, Messages.assign, () -> {
            String name = module.getText().strip();
            if (!name.isEmpty()) {
                assign(name);
            }
        });
        button(body, Messages.leaveOut, () -> assign(ComponentMap.NO_MODULE));
        show();
        table.select(filing ->
                filing == filings.stream().filter(this::isOpen).findFirst().orElse(filings.getFirst()));
        applyDialogFont(area);
        return area;
    }

    private static void button(Composite body, String text, Runnable action) {
        Button button = new Button(body, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
    }

    private String moduleOf(Filing filing) {
        return changed.getOrDefault(filing.path(), filing.module());
    }

    private boolean isOpen(Filing filing) {
        return !mayCreate && lacksModule(moduleOf(filing), modules);
    }

    /** Then goes on to the next component that needs a module. */
    private void assign(String module) {
        Grid<Filing> table = Objects.requireNonNull(grid);
        List<Filing> selected = table.selection();
        selected.forEach(filing -> changed.put(filing.path(), module));
        show();
        List<Filing> next = filings.stream().filter(this::isOpen).limit(1).toList();
        table.select(next.isEmpty() ? selected::contains : next::contains);
    }

    private void show() {
        Objects.requireNonNull(grid)
                .show(
                        List.of(
                                Column.words(Messages.componentColumn, "", filing -> Cell.of(filing.name())),
                                Column.numbers(Messages.bugsColumn, "", filing -> Cell.amount(filing.bugs())),
                                Column.words(Messages.countsForColumn, "", this::target)),
                        filings,
                        List.of());
    }

    private Cell target(Filing filing) {
        String module = moduleOf(filing);
        if (isOpen(filing)) {
            return Cell.EMPTY.shown(Messages.noModuleYet, Tone.WARNING_FILL);
        }
        if (module.equals(ComponentMap.NO_MODULE)) {
            return Cell.of(Messages.leftOut);
        }
        return Cell.of(modules.contains(module) ? module : NLS.bind(Messages.asNewModule, module));
    }
}
