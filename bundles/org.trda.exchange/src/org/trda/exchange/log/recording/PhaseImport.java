package org.trda.exchange.log.recording;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.rows.Listing;
import org.trda.exchange.table.Cell;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.progress.NewCode;
import org.trda.model.progress.Recording;

/**
 * Logs that are ready to become the results of one phase.
 *
 * @param source each log on a clock that starts with the phase
 * @param close whether the phase is closed too
 */
public record PhaseImport(ModelLogs source, boolean close, List<String> warnings) {
    /** Checks, and changes nothing. */
    public static PhaseImport prepare(SystemModel model, ModelLogs source, boolean close) throws InputException {
        int phase = source.phase();
        List<ModuleLog> logs = source.logs();
        source.requireSome();
        checkPhase(model, phase, close);
        LogTargets targets = new LogTargets(model);
        targets.check(
                logs,
                false,
                source.hasComponents()
                        ? LogTargets.MAP_THEM
                        : "Use these names in a column headed \"Module\", or name the module (--module).");
        targets.checkRoom(logs, phase);
        List<String> timeless = logs.stream()
                .filter(log -> log.log().end() == 0 && log.log().failures() > 0)
                .map(log -> log.place() + ": " + Cell.quote(log.name()) + " has failures but no hours of test.")
                .toList();
        if (!timeless.isEmpty()) {
            throw new InputException(timeless);
        }
        return new PhaseImport(source, close, close ? missing(model, phase, logs) : List.of());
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
        Set<String> given =
                logs.stream().filter(ModuleLog::hasResults).map(ModuleLog::name).collect(Collectors.toSet());
        List<String> missing = Recording.unrecorded(model, phase).stream()
                .map(SoftwareModule::getName)
                .filter(name -> !given.contains(name))
                .toList();
        if (missing.isEmpty()) {
            return List.of();
        }
        return List.of("Phase " + phase + " has no results for " + Figures.count(missing.size(), "module")
                + " with planned hours, taken as not tested: " + Listing.quoted(missing) + ".");
    }

    public void applyTo(SystemModel model) throws InputException {
        LogTargets targets = new LogTargets(model);
        for (ModuleLog log : source.logs()) {
            SoftwareModule module = targets.module(log.name())
                    .orElseThrow(() -> new InputException("The model has no module " + Cell.quote(log.name()) + "."));
            if (log.hasResults()) {
                Recording.record(module, source.phase(), log.log());
            }
            if (log.newFaults().isPresent()) {
                NewCode.set(module, source.phase(), log.newFaults().getAsDouble());
            }
        }
        if (close) {
            Recording.close(model, source.phase());
        }
        source.remember(model, Set.of());
    }
}
