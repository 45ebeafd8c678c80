package org.trda.exchange.log;

import org.trda.core.estimation.FailureLog;

/**
 * One module's log, in hours.
 *
 * @param name from the module column, or else the name of the sheet or the file
 * @param place the file and sheet, to start a message with
 * @param named whether a module column gave the name
 */
public record ModuleLog(String name, String place, boolean named, FailureLog log) {
    public ModuleLog withName(String other) {
        return new ModuleLog(other, place, true, log);
    }
}
