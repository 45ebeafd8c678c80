package org.trda.ui.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.ui.details.ModuleParameters;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.InlineEditor;
import org.trda.ui.fields.Parameter;

/** The mouse and the keyboard in the module table, and editing a cell in place. */
final class TableInput {
    private final EditorSession session;
    private final ModuleTable modules;
    private final Table table;
    private final CellCursor cursor;
    private final TableEditor placer;
    private final Consumer<String> refusals;
    private final Map<Integer, Runnable> keys = new HashMap<>();
    private Optional<InlineEditor> editor = Optional.empty();
    private Optional<SoftwareModule> edited = Optional.empty();

    TableInput(EditorSession session, ModuleTable modules, Consumer<String> refusals) {
        this.session = session;
        this.modules = modules;
        this.refusals = refusals;
        table = modules.widget();
        cursor = modules.cursor();
        placer = new TableEditor(table);
        placer.grabHorizontal = true;
        table.addListener(SWT.MouseDown, this::press);
        table.addListener(SWT.MouseMove, this::drag);
        table.addListener(
                SWT.MouseDoubleClick, event -> cursor.cellAt(event.x, event.y).ifPresent(cell -> edit()));
        table.addListener(SWT.KeyDown, this::type);
        session.onChange(table, this::closeIfMoved);
        bind(SWT.CR, this::edit);
        bind(SWT.KEYPAD_CR, this::edit);
        bind(SWT.SHIFT | SWT.SPACE, cursor::selectAllColumns);
    }

    /** @param key a key code and its modifiers */
    void bind(int key, Runnable action) {
        keys.put(key, action);
    }

    /** Opens the current cell. */
    void edit() {
        Optional<Parameter<SoftwareModule>> parameter = modules.currentColumn().parameter();
        if (!editor.map(InlineEditor::finish).orElse(true)
                || parameter.isEmpty()
                || modules.currentModule().isEmpty()) {
            return;
        }
        table.showColumn(table.getColumn(cursor.column()));
        table.showItem(table.getItem(cursor.row()));
        if (parameter.get().choices().isEmpty()) {
            openText(parameter.get(), modules.currentModule().get());
        } else {
            offerChoices(parameter.get());
        }
    }

    /** Closes the open cell, storing its text if that can be used. */
    void close() {
        editor.filter(open -> !open.finish()).ifPresent(InlineEditor::close);
        placer.setEditor(null, null, 0);
    }

    private void openText(Parameter<SoftwareModule> parameter, SoftwareModule module) {
        // What is typed goes to every selected row, except a name, which each must have to itself.
        List<SoftwareModule> targets = parameter == ModuleParameters.NAME ? List.of(module) : modules.selectedModules();
        InlineEditor opened = new InlineEditor(
                table, session, parameter.shared(targets).orElse(""), text -> parameter.write(session, targets, text));
        opened.onRefusal(refusals);
        opened.onLeave(this::leave);
        editor = Optional.of(opened);
        edited = Optional.of(module);
        placer.setEditor(opened.text(), table.getItem(cursor.row()), cursor.column());
        opened.focus();
    }

    private void leave(Event key) {
        int step = (key.stateMask & SWT.SHIFT) != 0 || key.keyCode == SWT.ARROW_UP ? -1 : 1;
        if (key.keyCode == SWT.TAB) {
            int column = cursor.column() + step;
            while (column > 0
                    && column < table.getColumnCount()
                    && modules.columns().get(column).parameter().isEmpty()) {
                column += step;
            }
            cursor.moveTo(cursor.row(), column, false);
        } else {
            cursor.moveTo(cursor.row() + step, cursor.column(), false);
        }
        modules.publishSelection();
    }

    private void offerChoices(Parameter<SoftwareModule> parameter) {
        List<SoftwareModule> selected = modules.selectedModules();
        Menu menu = new Menu(table);
        for (String choice : parameter.choices()) {
            MenuItem item = new MenuItem(menu, SWT.RADIO);
            item.setText(choice);
            item.setSelection(parameter.shared(selected).equals(Optional.of(choice)));
            item.addListener(SWT.Selection, event -> {
                try {
                    if (item.getSelection()) {
                        parameter.write(session, selected, choice);
                    }
                } catch (InputException unusable) {
                    refusals.accept(unusable.getMessage());
                }
            });
        }
        // The choice arrives after the menu hides.
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        Rectangle cell = table.getItem(cursor.row()).getBounds(cursor.column());
        menu.setLocation(table.toDisplay(cell.x, cell.y + cell.height));
        menu.setVisible(true);
    }

    /** An undo or a reload may take the module from under the box. */
    private void closeIfMoved() {
        if (edited.filter(module -> !EcoreUtil.isAncestor(session.model(), module))
                .isPresent()) {
            editor.ifPresent(InlineEditor::close);
        }
    }

    private void press(Event event) {
        cursor.cellAt(event.x, event.y)
                .filter(cell -> event.button == 1 || !table.isSelected(cell.y) || !cursor.covers(cell.x))
                .ifPresent(cell -> {
                    cursor.point(cell.y, cell.x, (event.stateMask & SWT.SHIFT) != 0);
                    table.getDisplay().asyncExec(() -> {
                        if (!table.isDisposed()) {
                            modules.publishSelection();
                        }
                    });
                });
    }

    private void drag(Event event) {
        if ((event.stateMask & (SWT.BUTTON1 | SWT.MOD1)) == SWT.BUTTON1) {
            cursor.cellAt(event.x, event.y)
                    .filter(cell -> cell.y != cursor.row() || cell.x != cursor.column())
                    .ifPresent(cell -> {
                        cursor.moveTo(cell.y, cell.x, true);
                        modules.publishSelection();
                    });
        }
    }

    /** Ctrl with Alt is how some keyboards report AltGr. Either alone is a shortcut. */
    private static boolean isLetter(Event key) {
        int modifiers = key.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT;
        return key.character > ' ' && key.character != SWT.DEL && (modifiers == 0 || modifiers == (SWT.CTRL | SWT.ALT));
    }

    private void type(Event key) {
        int stroke = key.stateMask & SWT.MODIFIER_MASK | key.keyCode;
        if (keys.containsKey(stroke)) {
            keys.get(stroke).run();
        } else if (cursor.press(key)) {
            modules.publishSelection();
        } else if (isLetter(key)) {
            edit();
            editor.filter(InlineEditor::isOpen).ifPresent(open -> {
                open.text().setText(String.valueOf(key.character));
                open.text().setSelection(1);
            });
        } else {
            return;
        }
        key.doit = false;
    }
}
