package org.trda.cli.discover;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.trda.cli.output.TextTable;
import org.trda.core.text.Figures;
import org.trda.discovery.faults.Backtest;
import org.trda.discovery.faults.Trial;
import org.trda.discovery.survey.FoundModule;
import org.trda.discovery.update.ModuleChange;
import org.trda.model.editing.LastRelease;

/** What was discovered, for a terminal. */
final class DiscoveryText {
    private static final String LINE = System.lineSeparator();

    private DiscoveryText() {}

    static String of(Discovered result) {
        return TextTable.printable(result.survey().summary())
                + LINE
                + LINE
                + result.changes().map(DiscoveryText::changes).orElseGet(() -> modules(result))
                + LINE
                + scale(result)
                + LINE
                + result.survey()
                        .backtest()
                        .map(backtest -> LINE + backtest(backtest))
                        .orElse("");
    }

    private static String modules(Discovered result) {
        Optional<LastRelease> release = LastRelease.of(result.model());
        TextTable table = new TextTable(1, List.of("Module", "Lines", "Faults"));
        for (FoundModule module : result.survey().modules()) {
            table.add(List.of(module.name(), Figures.hours(module.lines()), module.faultsText(release)));
        }
        // The reasons follow the numbers, and start at one margin.
        List<String> lines = table.text().lines().toList();
        StringBuilder text = new StringBuilder(lines.get(0) + "  Why" + LINE + lines.get(1) + "  ---" + LINE);
        for (int row = 2; row < lines.size(); row++) {
            text.append(lines.get(row) + "  "
                    + result.survey().modules().get(row - 2).reason() + LINE);
        }
        return text.toString();
    }

    private static String changes(List<ModuleChange> changes) {
        if (changes.isEmpty()) {
            return "No module has changed." + LINE;
        }
        TextTable table = new TextTable(3, List.of("Module", "Update", "What changed"));
        changes.forEach(
                change -> table.add(List.of(change.module(), change.kind().label(), change.text())));
        return table.text();
    }

    private static String scale(Discovered result) {
        return LastRelease.of(result.model())
                .map(release -> "The scale is that of the last release: " + release.text() + ".")
                .or(() -> LastRelease.caution(result.model())
                        .map(caution -> caution + LINE + "Give yours with --tested HOURS --found N --escaped N."))
                .orElse("The scale is that of the model's own numbers.");
    }

    private static String backtest(Backtest backtest) {
        TextTable table = new TextTable(1, List.of("Planned on", "Fixes that followed", "Plan", "By size", "Even"));
        for (Trial trial : backtest.trials()) {
            table.add(List.of(
                    LocalDate.ofInstant(trial.date(), ZoneOffset.UTC).toString(),
                    Figures.hours(trial.fixes()),
                    Figures.percent(trial.plan()),
                    Figures.percent(backtest.bySize()),
                    Figures.percent(trial.even())));
        }
        return backtest.verdict() + LINE + LINE + table.text();
    }
}
