package org.trda.cli.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.trda.cli.output.TextTable;
import org.trda.core.estimation.Fit;
import org.trda.core.estimation.FitReport;
import org.trda.core.estimation.Range;
import org.trda.core.growth.GrowthModels;
import org.trda.core.text.Figures;
import org.trda.exchange.table.Csv;

/** The table and the CSV of {@code trda fit}. */
final class FitText {
    private static final List<String> PARAMETERS = GrowthModels.ALL.stream()
            .flatMap(model -> model.namedParameters(1, 1, 1).keySet().stream())
            .distinct()
            .toList();

    private FitText() {}

    static String table(ModuleFits module) {
        FitReport report = module.report();
        TextTable table = new TextTable(
                2, List.of("Model", "Parameter", "Estimate", "90% interval", "ln L", "AIC", "Held-out error"));
        List<String> reasons = new ArrayList<>();
        for (Fit fit : report.fits()) {
            switch (fit) {
                case Fit.Found found -> rows(found).forEach(table::add);
                case Fit.None none -> reasons.add(none.model().label() + ": " + none.reason());
            }
        }
        List<String> lines = new ArrayList<>();
        lines.add("");
        lines.add(TextTable.printable(module.name()) + ": " + Figures.count(report.failures(), "failure")
                + " by time " + Figures.exact(Double.parseDouble(Figures.significant(report.observed(), 10))) + "."
                + report.trend().map(trend -> " " + trend.sentence()).orElse(""));
        lines.add("");
        if (reasons.size() < report.fits().size()) {
            lines.add(table.text());
        }
        lines.addAll(reasons);
        lines.add(report.advice());
        module.forecast().ifPresent(forecast -> lines.addAll(forecast.lines()));
        return lines.stream().map(line -> line + System.lineSeparator()).collect(Collectors.joining());
    }

    private static List<List<String>> rows(Fit.Found fit) {
        List<List<String>> rows = new ArrayList<>();
        fit.growth()
                .namedParameters()
                .forEach((name, value) -> rows.add(new ArrayList<>(List.of(
                        rows.isEmpty() ? fit.model().label() : "",
                        name,
                        Figures.number(value),
                        text(interval(fit, name))))));
        rows.getFirst()
                .addAll(List.of(
                        String.format(Locale.ROOT, "%.3f", fit.logLikelihood()),
                        String.format(Locale.ROOT, "%.2f", fit.aic()),
                        fit.heldOut()
                                .map(held -> Figures.significant(held.error(), 3))
                                .orElse("-")));
        return rows;
    }

    private static Range interval(Fit.Found fit, String parameter) {
        return fit.intervals().getOrDefault(parameter, new Range(0, Double.POSITIVE_INFINITY));
    }

    private static String text(Range range) {
        return Figures.significant(range.low(), 3)
                + (Double.isFinite(range.high()) ? " to " + Figures.significant(range.high(), 3) : " or more");
    }

    static String csv(List<ModuleFits> modules) {
        List<String> header = new ArrayList<>(
                List.of("module", "model", "recommended", "reason", "logLikelihood", "aic", "heldOutError"));
        PARAMETERS.forEach(name -> header.addAll(List.of(name, name + "Low", name + "High")));
        int fitColumns = header.size();
        modules.stream()
                .flatMap(module -> module.forecast().stream())
                .findFirst()
                .ifPresent(forecast -> header.addAll(ModuleForecast.csvHeader(forecast.question())));
        List<List<?>> rows = new ArrayList<>(List.of(header));
        for (ModuleFits module : modules) {
            for (Fit fit : module.report().fits()) {
                boolean recommended =
                        module.report().recommended().filter(fit::equals).isPresent();
                List<Object> row =
                        new ArrayList<>(List.of(module.name(), fit.model().id(), recommended));
                switch (fit) {
                    case Fit.Found found -> row.addAll(cells(found));
                    case Fit.None none -> row.add(none.reason());
                }
                while (row.size() < fitColumns) {
                    row.add("");
                }
                module.forecast().ifPresent(forecast -> forecast.csvValues().forEach(value -> row.add(cell(value))));
                rows.add(row);
            }
        }
        return Csv.write(rows);
    }

    private static List<Object> cells(Fit.Found fit) {
        List<Object> cells = new ArrayList<>(List.of("", fit.logLikelihood(), fit.aic()));
        cells.add(cell(fit.heldOut().map(Fit.HeldOut::error).orElse(Double.NaN)));
        Map<String, Double> values = fit.growth().namedParameters();
        for (String name : PARAMETERS) {
            Range range = interval(fit, name);
            cells.add(cell(values.getOrDefault(name, Double.NaN)));
            cells.add(values.containsKey(name) ? range.low() : "");
            cells.add(cell(range.high()));
        }
        return cells;
    }

    private static Object cell(double value) {
        return Double.isFinite(value) ? value : "";
    }
}
