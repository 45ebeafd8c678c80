package org.trda.exchange.log.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.exchange.log.rows.Listing;
import org.trda.exchange.table.Cell;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** Finds the module of a model that each log is about. */
public final class LogTargets {
    static final String MAP_THEM = "Give each component its module (--map COMPONENT=MODULE), or leave it out"
            + " (--map COMPONENT=, or --map \"*=\" for all such).";

    private static final Pattern WORD_BREAK = Pattern.compile("[-_. ]+");

    private final Map<String, SoftwareModule> exact = new HashMap<>();
    private final Map<String, List<SoftwareModule>> loose = new HashMap<>();
    private final List<SoftwareModule> modules;

    public LogTargets(SystemModel model) {
        modules = Models.modules(model);
        for (SoftwareModule module : modules) {
            exact.put(module.getName(), module);
            loose.computeIfAbsent(ComponentMap.key(module.getName()), key -> new ArrayList<>())
                    .add(module);
        }
    }

    /**
     * The logs under the names of their modules. Letter case and spacing may differ, and the name of a file or sheet
     * may have words around the module's. Files that match none lose the words that they all start with.
     */
    List<ModuleLog> renamed(List<ModuleLog> logs) {
        List<String> sources =
                logs.stream().filter(log -> !log.named()).map(ModuleLog::name).toList();
        int prefix = sharedPrefix(sources);
        return logs.stream()
                .map(log -> log.withName(match(log)
                        .map(SoftwareModule::getName)
                        .orElse(log.named() ? log.name() : log.name().substring(prefix))))
                .toList();
    }

    /** The module of exactly this name. */
    public Optional<SoftwareModule> module(String name) {
        return exact.containsKey(name) ? Optional.of(exact.get(name)) : Optional.empty();
    }

    private Optional<SoftwareModule> match(ModuleLog log) {
        Optional<SoftwareModule> whole = module(log.name()).or(() -> only(alike(log.name())));
        if (whole.isPresent() || log.named()) {
            return whole;
        }
        List<String> words = List.of(WORD_BREAK.split(log.name()));
        for (int length = words.size() - 1; length > 0; length--) {
            List<SoftwareModule> found = new ArrayList<>();
            for (int from = 0; from + length <= words.size(); from++) {
                found.addAll(alike(String.join("", words.subList(from, from + length))));
            }
            if (!found.isEmpty()) {
                return only(found);
            }
        }
        return Optional.empty();
    }

    private List<SoftwareModule> alike(String name) {
        return loose.getOrDefault(ComponentMap.key(name), List.of());
    }

    private static Optional<SoftwareModule> only(List<SoftwareModule> found) {
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    /** The length of the whole words that start all of several names, and leave a word to each. */
    private static int sharedPrefix(List<String> names) {
        int length = 0;
        Matcher breaks = WORD_BREAK.matcher(names.size() > 1 ? names.getFirst() : "");
        while (breaks.find()) {
            int end = breaks.end();
            String start = names.getFirst().substring(0, end);
            if (names.stream()
                    .allMatch(name ->
                            name.startsWith(start) && name.substring(end).matches("\\p{L}.+"))) {
                length = end;
            }
        }
        return length;
    }

    /** Throws unless each log has a module to itself, which must exist unless it may be created. */
    void check(List<ModuleLog> logs, boolean mayCreate, String remedy) throws InputException {
        List<String> problems = new ArrayList<>();
        Map<String, ModuleLog> seen = new HashMap<>();
        Map<String, List<String>> unknown = new LinkedHashMap<>();
        for (ModuleLog log : logs) {
            String name = Cell.quote(log.name());
            ModuleLog other = seen.computeIfAbsent(log.name(), key -> log);
            if (other != log) {
                problems.add(log.place() + ": " + name + " already has a log, from " + other.place() + ".");
            } else if (!mayCreate && !exact.containsKey(log.name())) {
                unknown.computeIfAbsent(log.place(), key -> new ArrayList<>()).add(log.name());
            } else if (log.log().end() > Limits.HOURS) {
                problems.add(log.place() + ": The log of " + name + " runs past " + Figures.count(Limits.HOURS, "hour")
                        + ". Give the hours in one unit of its clock (--hours-per-unit).");
            }
        }
        unknown.forEach(
                (place, names) -> problems.add(place + ": The model has no module " + Listing.quoted(names) + "."));
        if (!unknown.isEmpty()) {
            problems.add(moduleList() + remedy);
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** Throws if the model could not be saved and read again with these logs in place of those of this phase. */
    void checkRoom(List<ModuleLog> logs, int phase) throws InputException {
        long total = modules.stream()
                .mapToLong(module -> module.getObservations().size())
                .sum();
        long moduleCount = modules.size();
        for (ModuleLog log : logs) {
            Optional<SoftwareModule> module = module(log.name());
            moduleCount += module.isPresent() ? 0 : 1;
            total += log.log().stretches().size()
                    - module.stream()
                            .flatMap(found -> found.getObservations().stream())
                            .filter(observation -> observation.getPhase() == phase)
                            .count();
        }
        if (total > Limits.OBSERVATIONS || moduleCount > Limits.MODULES) {
            throw new InputException(logs.getFirst().place() + ": A model holds at most "
                    + Figures.count(Limits.MODULES, "module") + " and "
                    + Figures.count(Limits.OBSERVATIONS, "observation") + ".");
        }
    }

    private String moduleList() {
        List<String> names = modules.stream().map(SoftwareModule::getName).toList();
        return names.isEmpty() ? "" : "Its modules are " + Listing.quoted(names) + ". ";
    }
}
