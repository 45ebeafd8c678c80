package org.trda.exchange.log.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Fit;
import org.trda.core.estimation.FitReport;
import org.trda.core.growth.Growth;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.rows.Listing;
import org.trda.exchange.table.Cell;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Histories;
import org.trda.model.progress.Recording;

/** Logs that are ready to become the histories of a model's modules. Preparing fits them; applying is quick. */
public record HistoryImport(ModelLogs source, List<Entry> entries, List<String> warnings) {
    /**
     * What will happen to one module.
     *
     * @param curve what replaces the module's parameters, if anything does
     * @param outcome a sentence on where its curve comes from
     */
    public record Entry(
            String module,
            boolean created,
            FailureLog log,
            Optional<Growth> curve,
            boolean fitFailed,
            String outcome) {}

    /**
     * Checks and fits, and changes nothing.
     *
     * @param create whether a log that matches no module adds one, in series
     * @param adopt whether the recommended fit replaces the parameters of a module that exists
     */
    public static HistoryImport prepare(
            SystemModel model, ModelLogs source, boolean create, boolean adopt, Progress progress)
            throws InputException {
        LogTargets targets = new LogTargets(model);
        List<ModuleLog> logs = source.logs();
        source.requireSome();
        targets.check(
                logs,
                create,
                source.hasComponents()
                        ? LogTargets.MAP_THEM + " Or add those that are new (--create)."
                        : "Name the module that is meant (--module), or add those that are new (--create).");
        targets.checkRoom(logs, Estimates.HISTORY);
        List<Entry> entries = new ArrayList<>();
        for (ModuleLog log : logs) {
            if (log.log().end() == 0) {
                throw new InputException(log.place() + ": The log of " + Cell.quote(log.name()) + " covers no time.");
            }
            boolean created = targets.module(log.name()).isEmpty();
            Progress part = progress.part((double) entries.size() / logs.size(), (entries.size() + 1.0) / logs.size());
            entries.add(
                    created || adopt
                            ? fitted(log, created, FitReport.of(log.log(), part))
                            : new Entry(
                                    log.name(),
                                    false,
                                    log.log(),
                                    Optional.empty(),
                                    false,
                                    "Updates its prior estimate."));
        }
        return new HistoryImport(
                source,
                List.copyOf(entries),
                Stream.concat(unfitted(entries), leftBehind(model, source).stream())
                        .toList());
    }

    private static Entry fitted(ModuleLog log, boolean created, FitReport report) {
        Optional<Growth> best = report.adoptable().map(Fit.Found::growth);
        if (best.isPresent()) {
            return new Entry(
                    log.name(),
                    created,
                    log.log(),
                    best,
                    false,
                    best.get().model().label() + " fits best.");
        }
        String cause = report.whyNotAdoptable();
        return created
                ? new Entry(log.name(), true, log.log(), Optional.of(Histories.roughCurve(log.log())), true, cause)
                : new Entry(log.name(), false, log.log(), best, true, cause);
    }

    /** The modules that were to take a fit, and have none to take. */
    private static Stream<String> unfitted(List<Entry> entries) {
        return entries.stream()
                .filter(Entry::fitFailed)
                .map(entry -> entry.module() + ": " + entry.outcome()
                        + (entry.created()
                                ? " It is estimated from its log and from the other modules."
                                : " It is planned on its prior estimate, which the log updates."));
    }

    /** Where a module's component has gone to another, its bugs would count twice. */
    private static Optional<String> leftBehind(SystemModel model, ModelLogs source) {
        Set<String> named = source.logs().stream().map(ModuleLog::name).collect(Collectors.toSet());
        List<String> others = Models.modules(model).stream()
                .filter(module -> source.hasComponents() && !named.contains(module.getName()))
                .filter(module -> Recording.isRecorded(module, Estimates.HISTORY))
                .map(SoftwareModule::getName)
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("No bug counts for " + Listing.quoted(others) + ", whose earlier history stays.");
    }

    public void applyTo(SystemModel model) {
        LogTargets targets = new LogTargets(model);
        for (Entry entry : entries) {
            SoftwareModule module = targets.module(entry.module()).orElseGet(() -> add(model, entry.module()));
            Histories.attach(module, entry.log());
            entry.curve().ifPresent(curve -> Histories.adopt(module, curve));
        }
        source.remember(
                model,
                entries.stream().filter(Entry::created).map(Entry::module).collect(Collectors.toSet()));
    }

    private static SoftwareModule add(SystemModel model, String name) {
        Group outermost = model.getStructure();
        if (outermost.getKind() != GroupKind.SERIES) {
            model.setStructure(Models.newGroup(GroupKind.SERIES, ""));
            model.getStructure().getMembers().add(outermost);
        }
        SoftwareModule module = Models.newModule(name);
        model.getStructure().getMembers().add(module);
        return module;
    }
}
