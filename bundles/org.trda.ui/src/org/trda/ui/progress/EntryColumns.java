package org.trda.ui.progress;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.osgi.util.NLS;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.SoftwareModule;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.NewCode;
import org.trda.model.progress.Recording;
import org.trda.ui.grid.Cell;
import org.trda.ui.grid.Column;

/** The columns in which a phase's real hours and failures are entered. */
final class EntryColumns {

    static final int FAILURES = 3;
    static final int NEW_FAULTS = 4;

    private final int phase;

    private EntryColumns(int phase) {
        this.phase = phase;
    }

    static List<Column<SoftwareModule>> of(int phase, boolean open, boolean withNewFaults) {
        EntryColumns entries = new EntryColumns(phase);
        List<Column<SoftwareModule>> columns = new ArrayList<>();
        columns.add(Column.words(Messages.module, "", module -> Cell.of(module.getName())));
        columns.add(Column.numbers(
                Messages.planned,
                Messages.plannedMeaning,
                module -> Cell.amount(Recording.plannedHours(module, phase))));
        Column<SoftwareModule> hours = Column.numbers(Messages.actual, Messages.actualMeaning, entries::hours);
        columns.add(open ? hours.editedBy(entries::setHours) : hours);
        Column<SoftwareModule> failures =
                Column.numbers(Messages.failures, Messages.failuresMeaning, entries::failures);
        columns.add(open ? failures.editedBy(entries::setFailures) : failures);
        if (withNewFaults) {
            Column<SoftwareModule> added =
                    Column.numbers(Messages.newFaults, Messages.newFaultsMeaning, entries::newFaults);
            columns.add(open ? added.editedBy(entries::setNewFaults) : added);
        }
        return columns;
    }

    private Cell hours(SoftwareModule module) {
        return Recording.isRecorded(module, phase) ? Cell.amount(Estimates.hoursInPhase(module, phase)) : Cell.EMPTY;
    }

    private Cell failures(SoftwareModule module) {
        return Recording.hasFailures(module, phase)
                ? Cell.amount(Estimates.failuresInPhase(module, phase))
                : Cell.EMPTY;
    }

    private Cell newFaults(SoftwareModule module) {
        double faults = NewCode.faults(module, phase);
        return faults > 0 ? Cell.amount(faults) : Cell.EMPTY;
    }

    private void setHours(SoftwareModule module, String text) throws InputException {
        if (text.isBlank()) {
            Recording.clear(module, phase);
        } else if (Recording.hasFailures(module, phase)) {
            store(module, Numbers.parse(text), Estimates.failuresInPhase(module, phase));
        } else {
            Recording.recordHours(module, phase, Numbers.parse(text));
        }
    }

    /** Failures alone mean that the module was tested as planned. */
    private void setFailures(SoftwareModule module, String text) throws InputException {
        double hours = Recording.isRecorded(module, phase)
                ? Estimates.hoursInPhase(module, phase)
                : Recording.plannedHours(module, phase);
        if (text.isBlank()) {
            Recording.recordHours(module, phase, hours);
        } else {
            store(module, hours, Numbers.parseWhole(text));
        }
    }

    private void setNewFaults(SoftwareModule module, String text) throws InputException {
        NewCode.set(module, phase, text.isBlank() ? 0 : Numbers.parse(text));
    }

    private void store(SoftwareModule module, double hours, long failures) throws InputException {
        if (failures != (int) failures) {
            throw new InputException(NLS.bind(Messages.tooManyFailures, module.getName()));
        }
        // Entering the same totals again must not replace an imported log of failure times.
        boolean same = Recording.hasFailures(module, phase)
                && hours == Estimates.hoursInPhase(module, phase)
                && failures == Estimates.failuresInPhase(module, phase);
        if (!same) {
            Recording.record(module, phase, hours, (int) failures);
        }
    }
}
