package org.trda.ui.progress;

import java.util.List;
import org.eclipse.osgi.util.NLS;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.SoftwareModule;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Recording;
import org.trda.ui.grid.Cell;
import org.trda.ui.grid.Column;

/** The columns in which a phase's real hours and failures are entered. */
final class EntryColumns {

    private final int phase;

    private EntryColumns(int phase) {
        this.phase = phase;
    }

    static List<Column<SoftwareModule>> of(int phase, boolean open) {
        EntryColumns entries = new EntryColumns(phase);
        Column<SoftwareModule> hours = Column.numbers(
                Messages.actual,
                Messages.actualMeaning,
                module -> entries.ifRecorded(module, Estimates.hoursInPhase(module, phase)));
        Column<SoftwareModule> failures = Column.numbers(
                Messages.failures,
                Messages.failuresMeaning,
                module -> entries.ifRecorded(module, Estimates.failuresInPhase(module, phase)));
        return List.of(
                Column.words(Messages.module, "", module -> Cell.of(module.getName())),
                Column.numbers(
                        Messages.planned,
                        Messages.plannedMeaning,
                        module -> Cell.amount(Recording.plannedHours(module, phase))),
                open ? hours.editedBy(entries::setHours) : hours,
                open ? failures.editedBy(entries::setFailures) : failures);
    }

    private Cell ifRecorded(SoftwareModule module, double amount) {
        return Recording.isRecorded(module, phase) ? Cell.amount(amount) : Cell.EMPTY;
    }

    private void setHours(SoftwareModule module, String text) throws InputException {
        if (text.isBlank()) {
            Recording.clear(module, phase);
        } else {
            store(module, Numbers.parse(text), Estimates.failuresInPhase(module, phase));
        }
    }

    /** Failures alone mean that the module was tested as planned. */
    private void setFailures(SoftwareModule module, String text) throws InputException {
        double hours = Recording.isRecorded(module, phase)
                ? Estimates.hoursInPhase(module, phase)
                : Recording.plannedHours(module, phase);
        store(module, hours, text.isBlank() ? 0 : Numbers.parseWhole(text));
    }

    private void store(SoftwareModule module, double hours, long failures) throws InputException {
        if (failures != (int) failures) {
            throw new InputException(NLS.bind(Messages.tooManyFailures, module.getName()));
        }
        // Entering the same totals again must not replace an imported log of failure times.
        boolean same = Recording.isRecorded(module, phase)
                && hours == Estimates.hoursInPhase(module, phase)
                && failures == Estimates.failuresInPhase(module, phase);
        if (!same) {
            Recording.record(module, phase, hours, (int) failures);
        }
    }
}
