package org.trda.exchange.log;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.progress.Recording;

/**
 * Logs that are ready to become the results of one phase.
 *
 * @param logs under the names of their modules, each on a clock that starts with the phase
 * @param close whether the phase is closed too
 */
public record PhaseImport(int phase, List<ModuleLog> logs, boolean close, List<String> warnings) {
    private static final int MOST_LISTED = 8;

    /** Checks, and changes nothing. */
    public static PhaseImport prepare(SystemModel model, int phase, List<ModuleLog> logs, boolean close)
            throws InputException {
        checkPhase(model, phase, close);
        LogTargets targets = new LogTargets(model);
        targets.check(logs, false, "Use these names in a column headed \"Module\", or name the module (--module).");
        targets.checkRoom(logs, phase);
        List<String> timeless = logs.stream()
                .filter(log -> log.log().end() == 0 && log.log().failures() > 0)
                .map(log -> log.place() + ": " + Cell.quote(log.name()) + " has failures but no hours of test.")
                .toList();
        if (!timeless.isEmpty()) {
            throw new InputException(timeless);
        }
        return new PhaseImport(phase, List.copyOf(logs), close, close ? missing(model, phase, logs) : List.of());
    }

    /** Throws unless the phase can take results, and be closed if that is wanted. */
    public static void checkPhase(SystemModel model, int phase, boolean close) throws InputException {
        if (close) {
            Recording.checkClosable(model, phase);
        } else {
            Recording.checkExists(model, phase);
        }
    }

    private static List<String> missing(SystemModel model, int phase, List<ModuleLog> logs) {
        Set<String> given = logs.stream().map(ModuleLog::name).collect(Collectors.toSet());
        List<String> missing = Recording.unrecorded(model, phase).stream()
                .map(SoftwareModule::getName)
                .filter(name -> !given.contains(name))
                .map(Cell::quote)
                .toList();
        if (missing.isEmpty()) {
            return List.of();
        }
        String names = String.join(", ", missing.subList(0, Math.min(missing.size(), MOST_LISTED)));
        return List.of("Phase " + phase + " has no results for " + Figures.count(missing.size(), "module")
                + " with planned hours, taken as not tested: " + names
                + (missing.size() > MOST_LISTED ? " and more." : "."));
    }

    public void applyTo(SystemModel model) throws InputException {
        LogTargets targets = new LogTargets(model);
        for (ModuleLog log : logs) {
            Recording.record(
                    targets.module(log.name())
                            .orElseThrow(() ->
                                    new InputException("The model has no module " + Cell.quote(log.name()) + ".")),
                    phase,
                    log.log());
        }
        if (close) {
            Recording.close(model, phase);
        }
    }
}
