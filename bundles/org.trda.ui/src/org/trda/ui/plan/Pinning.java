package org.trda.ui.plan;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Widget;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Pins;
import org.trda.model.progress.Recording;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.grid.Cell;
import org.trda.ui.theme.Tone;

/** Fixes and frees cells of the plan, and has the rest planned around them at once. Phases are numbered from 1. */
final class Pinning {
    private static final String MARK = "● ";

    private final TrdaEditor editor;
    private final EditorSession session;
    private final Widget owner;
    private final BooleanSupplier previewing;
    private final Consumer<String> problems;
    private boolean replanDue;

    Pinning(
            TrdaEditor editor,
            EditorSession session,
            Widget owner,
            BooleanSupplier previewing,
            Consumer<String> problems) {
        this.editor = editor;
        this.session = session;
        this.owner = owner;
        this.previewing = previewing;
        this.problems = problems;
        session.onChange(owner, this::replanIfDue);
    }

    /** The pinned hours, which a plan that is out of date may not have yet, or else the planned ones. */
    static Cell cell(SoftwareModule module, int phase, Cell planned) {
        OptionalLong pin = Pins.hours(module, phase);
        if (pin.isEmpty()) {
            return planned.proposed();
        }
        Cell pinned = Cell.amount(pin.getAsLong());
        return pinned.shown(MARK + pinned.text(), Tone.WARNING_FILL);
    }

    /** Pins a cell to what was typed, or frees it if that is nothing. The caller makes it an undoable step. */
    void write(SoftwareModule module, int phase, String text) throws InputException {
        refuseInPreview();
        if (text.isBlank()) {
            Pins.remove(module, phase);
        } else {
            long hours = Numbers.parseWhole(text);
            Pins.check(session.model(), module, phase, hours);
            Pins.set(module, phase, hours);
        }
        expectChange();
    }

    /** Frees these cells if any is pinned, and else pins each to the hours that it has. */
    void toggle(List<SoftwareModule> modules, List<Integer> phases) {
        boolean pinned = modules.stream()
                .anyMatch(module -> phases.stream()
                        .anyMatch(phase -> Pins.hours(module, phase).isPresent()));
        attempt(pinned ? Messages.unpin : Messages.pin, () -> {
            for (SoftwareModule module : modules) {
                for (int phase : phases) {
                    write(module, phase, pinned ? "" : String.valueOf(Recording.plannedHours(module, phase)));
                }
            }
        });
    }

    void clear() {
        attempt(Messages.unpinAll, () -> {
            refuseInPreview();
            Pins.clear(session.model());
            expectChange();
        });
    }

    private void attempt(String label, EditorSession.Edit edit) {
        try {
            session.tryEdit(label, edit);
        } catch (InputException refused) {
            problems.accept(refused.getMessage());
        }
    }

    /** An edit would drop the preview, and with it the plan that the user meant to change. */
    private void refuseInPreview() throws InputException {
        if (previewing.getAsBoolean()) {
            throw new InputException(Messages.pinInPreview);
        }
    }

    /** The step that is under way may yet be refused, and then no change follows. */
    private void expectChange() {
        if (!replanDue) {
            replanDue = true;
            owner.getDisplay().asyncExec(() -> replanDue = false);
        }
    }

    private void replanIfDue() {
        if (replanDue) {
            replanDue = false;
            Allocations.replan(
                    editor, session, contradiction -> problems.accept(NLS.bind(Messages.pinsClash, contradiction)));
        }
    }
}
