package org.trda.cli.experiment;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.trda.cli.output.Json;
import org.trda.cli.output.TextTable;
import org.trda.core.experiment.PaperExperiment;
import org.trda.core.experiment.PaperExperiment.Draw;
import org.trda.core.experiment.PaperExperiment.Means;
import org.trda.core.experiment.PaperExperiment.Row;
import org.trda.core.experiment.PaperSystem;
import org.trda.core.solver.Solution;
import org.trda.core.solver.TradeOff;
import org.trda.core.text.Figures;
import org.trda.exchange.table.Csv;

/** The paper's experiment in each form of output. */
record ExperimentOutput(PaperExperiment experiment) {
    /** Where a column of figures comes from, under its name in CSV and JSON. */
    private record Source(String key, Function<Row, Means> means) {}

    private static final List<Source> SOURCES = List.of(
            new Source("paper", Row::published),
            new Source("de", row -> row.means(Draw::evolution)),
            new Source("optimal", row -> row.means(Draw::optimal)),
            new Source("deFullBudgetEachPhase", row -> row.means(Draw::unbudgeted)));

    String text() {
        TextTable table = new TextTable(1, List.of("", "Phases", "Paper", "DE-TRDAA", "Optimum", "Bound", "DE-TRDAA*"));
        addFigures(table, "Reliability", means -> Figures.reliability(Math.log(means.reliability())), true);
        table.rule();
        addFigures(table, "Cost", means -> Figures.cost(means.cost()), false);
        table.rule();
        addFigures(table, "Hours", means -> Figures.hours(Math.rint(means.hours())), false);
        String budget = Figures.count(PaperSystem.BUDGET, "hour");
        return String.join(
                System.lineSeparator(),
                "Means of " + Figures.count(experiment.draws(), "system") + " drawn from the paper's Table 1, with "
                        + budget + " in all and a mission of " + Figures.count(PaperSystem.MISSION_TIME, "hour") + ".",
                "",
                table.text(),
                "* With " + budget + " in every phase, which the paper's equations do not allow.",
                "Even with the fewest faults and the highest detection rates of Table 1, no plan in " + budget
                        + " exceeds " + Figures.reliabilityBound(experiment.kindestLogBound()) + ".",
                "");
    }

    private void addFigures(TextTable table, String name, Function<Means, String> figure, boolean bounded) {
        for (Row row : experiment.rows()) {
            List<String> cells = new ArrayList<>(
                    List.of(row == experiment.rows().getFirst() ? name : "", String.valueOf(row.phases())));
            SOURCES.forEach(source -> cells.add(figure.apply(source.means.apply(row))));
            cells.add(cells.size() - 1, bounded ? Figures.reliabilityBound(Math.log(row.reliabilityBound())) : "");
            table.add(cells);
        }
    }

    String csv() {
        List<List<Object>> lines = new ArrayList<>();
        lines.add(List.of("phases", "source", "reliability", "cost", "hours", "reliabilityBound"));
        for (Row row : experiment.rows()) {
            for (Source source : SOURCES) {
                Means means = source.means.apply(row);
                Object bound = source.key.equals("optimal") ? (Object) row.reliabilityBound() : "";
                lines.add(List.of(row.phases(), source.key, means.reliability(), means.cost(), means.hours(), bound));
            }
        }
        return Csv.write(lines);
    }

    String json() {
        JsonObject all = new JsonObject();
        all.addProperty("draws", experiment.draws());
        all.add("kindestReliabilityBound", Json.number(Math.exp(experiment.kindestLogBound())));
        all.add("results", Json.array(experiment.rows(), ExperimentOutput::json));
        return Json.text(all);
    }

    private static JsonObject json(Row row) {
        JsonObject result = new JsonObject();
        result.addProperty("phases", row.phases());
        for (Source source : SOURCES) {
            Means means = source.means.apply(row);
            JsonObject figures = new JsonObject();
            figures.add("reliability", Json.number(means.reliability()));
            figures.add("cost", Json.number(means.cost()));
            figures.add("hours", Json.number(means.hours()));
            result.add(source.key, figures);
        }
        result.add("reliabilityBound", Json.number(row.reliabilityBound()));
        return result;
    }

    /** A line for each plan of each Pareto set, with a column for each module's hours. */
    String paretoCsv() {
        List<List<Object>> lines = new ArrayList<>();
        lines.add(new ArrayList<>(List.of("phases", "seed", "solver", "reliability", "cost", "hours")));
        PaperSystem.draw(0).modules().forEach(module -> lines.getFirst().add(module.name()));
        for (Row row : experiment.rows()) {
            for (Draw draw : row.draws()) {
                addPlans(lines, List.of(row.phases(), draw.seed(), "de"), draw.evolution());
                addPlans(lines, List.of(row.phases(), draw.seed(), "optimal"), draw.optimal());
            }
        }
        return Csv.write(lines);
    }

    private static void addPlans(List<List<Object>> lines, List<Object> labels, Solution solution) {
        for (TradeOff plan : solution.front()) {
            List<Object> line = new ArrayList<>(labels);
            line.addAll(List.of(
                    plan.outcome().reliability(),
                    plan.outcome().cost(),
                    plan.outcome().hours()));
            Arrays.stream(plan.totals()).forEach(line::add);
            lines.add(line);
        }
    }
}
