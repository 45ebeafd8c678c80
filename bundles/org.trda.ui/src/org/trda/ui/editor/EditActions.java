package org.trda.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/** The Edit menu of one editor, and Revert. In a text box each action works on the text; elsewhere, on the page in front. */
final class EditActions {
    private final TrdaEditor editor;
    private final Map<String, IAction> byId = new HashMap<>();
    private final IAction undo;
    private final IAction redo;
    private final IAction revert;

    EditActions(TrdaEditor editor) {
        this.editor = editor;
        undo = add(ActionFactory.UNDO, this::undo);
        redo = add(ActionFactory.REDO, () -> editor.session().ifPresent(EditorSession::redo));
        revert = add(ActionFactory.REVERT, editor::revert);
        route(ActionFactory.CUT, Text::cut);
        route(ActionFactory.COPY, Text::copy);
        route(ActionFactory.PASTE, Text::paste);
        route(ActionFactory.SELECT_ALL, Text::selectAll);
        route(ActionFactory.DELETE, text -> text.insert(""));
        route(ActionFactory.RENAME, Text::selectAll);
        route(ActionFactory.FIND, Text::selectAll);
    }

    void install(IActionBars bars) {
        byId.forEach(bars::setGlobalActionHandler);
        bars.updateActionBars();
    }

    void installUndo(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    }

    void update() {
        label(
                undo,
                Messages.undo,
                offeredUndo()
                        .map(any -> Messages.preview)
                        .or(() -> editor.session().flatMap(EditorSession::undoLabel)));
        label(redo, Messages.redo, editor.session().flatMap(EditorSession::redoLabel));
        revert.setEnabled(editor.isDirty());
    }

    private static void label(IAction action, String pattern, Optional<String> step) {
        action.setEnabled(step.isPresent());
        action.setText(NLS.bind(pattern, LegacyActionTools.escapeMnemonics(step.orElse("")))
                .strip());
    }

    private void undo() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus instanceof Text filter && (filter.getStyle() & SWT.SEARCH) != 0 && filter.getCharCount() > 0) {
            filter.setText("");
        } else if (focus instanceof Text cell && cell.getParent() instanceof Tree && cell.isVisible()) {
            // A cell of the Properties view, which drops its typing on Esc.
            Event escape = new Event();
            escape.character = SWT.ESC;
            cell.notifyListeners(SWT.KeyDown, escape);
        } else {
            offeredUndo().ifPresentOrElse(Runnable::run, () -> editor.session().ifPresent(EditorSession::undo));
        }
    }

    private Optional<Runnable> offeredUndo() {
        return editor.getActivePageInstance() instanceof EditorPage page ? page.offeredUndo() : Optional.empty();
    }

    private void route(ActionFactory command, Consumer<Text> inText) {
        add(command, () -> {
            Control focus = Display.getCurrent().getFocusControl();
            if (focus instanceof Text text) {
                inText.accept(text);
            } else if (focus instanceof StyledText text && command == ActionFactory.COPY) {
                text.copy();
            } else if (!(focus instanceof Combo) && editor.getActivePageInstance() instanceof EditorPage page) {
                IAction action = page.editActions().get(command.getCommandId());
                if (action != null && action.isEnabled()) {
                    action.run();
                }
            }
        });
    }

    private IAction add(ActionFactory command, Runnable body) {
        IAction action = Actions.unlabelled(body);
        action.setActionDefinitionId(command.getCommandId());
        byId.put(command.getId(), action);
        return action;
    }
}
