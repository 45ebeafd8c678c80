package org.trda.discovery.survey;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.trda.core.text.Figures;
import org.trda.discovery.faults.Backtest;

/**
 * The modules that were found.
 *
 * @param base the folder that holds all the sources
 * @param time that of the latest commit; empty where there is no history
 * @param modules the one with the most faults first
 * @param basis what the modules are, such as "the units of the Maven build"
 * @param notes what was left out, and what could not be read
 * @param backtest empty unless it was asked for and the history allows it
 */
public record Survey(
        String name,
        Path base,
        List<Source> sources,
        Optional<Instant> time,
        Scope scope,
        List<FoundModule> modules,
        String basis,
        List<String> notes,
        Optional<Backtest> backtest,
        CodeChanges changes) {

    /** A folder that was read, by its real path, and its commit: empty where it has no history. */
    public record Source(Path folder, String commit) {}

    private static final int SHORT_ID = 8;

    public long lines() {
        return modules.stream().mapToLong(FoundModule::lines).sum();
    }

    /** That of the first source that has one. */
    public Optional<String> commit() {
        return sources.stream().map(Source::commit).filter(id -> !id.isEmpty()).findFirst();
    }

    public String summary() {
        String asOf = commit().flatMap(id -> time.map(at -> ", as of commit " + id.substring(0, SHORT_ID) + " of "
                        + LocalDate.ofInstant(at, ZoneOffset.UTC)))
                .orElse("");
        return name + " has " + Figures.count(lines(), "line") + " of code in "
                + Figures.count(modules.size(), "module") + asOf + ". The modules are " + basis + ".";
    }
}
