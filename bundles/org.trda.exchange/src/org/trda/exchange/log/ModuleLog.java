package org.trda.exchange.log;

import java.util.OptionalDouble;
import org.trda.core.estimation.FailureLog;

/**
 * One module's log, in hours.
 *
 * @param name from the module column, or else the name of the sheet or the file
 * @param place the file and sheet, to start a message with
 * @param named whether a module column gave the name
 * @param log with no stretch where the rows give new faults alone
 * @param newFaults those that code written during a phase is expected to have added
 */
public record ModuleLog(String name, String place, boolean named, FailureLog log, OptionalDouble newFaults) {
    public ModuleLog(String name, String place, boolean named, FailureLog log) {
        this(name, place, named, log, OptionalDouble.empty());
    }

    public boolean hasResults() {
        return !log.stretches().isEmpty();
    }

    public ModuleLog withName(String other) {
        return new ModuleLog(other, place, true, log, newFaults);
    }

    public ModuleLog withLog(FailureLog other) {
        return new ModuleLog(name, place, named, other, newFaults);
    }
}
