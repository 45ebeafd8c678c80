package org.trda.cli.progress;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.fit.FitJson;
import org.trda.cli.output.Format;
import org.trda.cli.output.Json;
import org.trda.cli.output.TextTable;
import org.trda.core.growth.Growth;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.recording.LogTargets;
import org.trda.exchange.log.recording.ModelLogs;
import org.trda.exchange.table.Csv;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.file.ModelFiles;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;
import picocli.CommandLine.Option;

/** What the commands that add observations to a model share: the file, and a report of the estimates that result. */
final class ModelUpdate {
    private record Line(String name, double hours, long failures, Growth growth) {}

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.trda",
            description = "Where to save. Default: MODEL itself.")
    private @Nullable Path output;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The output. Default: table.")
    private Format format = Format.TABLE;

    @Option(names = "--afresh", description = "Pass over what the model remembers of how the last dated log was read.")
    private boolean afresh;

    boolean afresh() {
        return afresh;
    }

    SystemModel read(Path file) throws InputException {
        requireModelName(
                file,
                "The model comes first, and must be a .trda file."
                        + " 'trda allocate TABLE -o MODEL.trda' makes one from a module table.");
        return ModelFiles.read(file);
    }

    /** Returns where it saved. */
    Path save(SystemModel model, Path source) throws InputException {
        Path given = output;
        Path target = given == null ? source : given;
        requireModelName(target, "A model is saved as a .trda file.");
        ModelFiles.write(model, target);
        return target;
    }

    private static void requireModelName(Path file, String cause) throws InputException {
        if (!ModelFiles.hasModelExtension(file)) {
            throw new InputException(file + ": " + cause);
        }
    }

    /** A path as it would be typed in a shell. */
    static String argument(Path file) {
        return file.toString().contains(" ") ? "\"" + file + "\"" : file.toString();
    }

    void print(SystemModel model, ModelLogs logs, String closing, PrintWriter out) {
        LogTargets targets = new LogTargets(model);
        Estimation estimation = Estimation.of(model);
        List<Line> lines = new ArrayList<>();
        for (ModuleLog log : logs.logs()) {
            SoftwareModule module = targets.module(log.name()).orElseThrow();
            lines.add(new Line(
                    log.name(),
                    Estimates.hoursInPhase(module, logs.phase()),
                    log.log().failures(),
                    estimation.central(module)));
        }
        switch (format) {
            case TABLE -> out.println(table(lines) + System.lineSeparator() + TextTable.printable(closing));
            case CSV -> out.print(csv(lines));
            case JSON -> {
                JsonObject json = new JsonObject();
                json.add("modules", Json.array(lines, ModelUpdate::json));
                out.println(Json.text(json));
            }
        }
    }

    private static String table(List<Line> lines) {
        TextTable table = new TextTable(2, List.of("Module", "Growth model", "Hours", "Failures", "a now", "b now"));
        lines.forEach(line -> table.add(List.of(
                line.name(),
                line.growth().model().label(),
                Figures.hours(line.hours()),
                Figures.hours(line.failures()),
                Figures.significant(line.growth().a(), 4),
                Figures.significant(line.growth().b(), 4))));
        return table.text();
    }

    private static String csv(List<Line> lines) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("module", "hours", "failures", "model", "a", "b"));
        lines.forEach(line -> rows.add(List.<Object>of(
                line.name(),
                line.hours(),
                line.failures(),
                line.growth().model().id(),
                line.growth().a(),
                line.growth().b())));
        return Csv.write(rows);
    }

    private static JsonObject json(Line line) {
        JsonObject json = new JsonObject();
        json.addProperty("name", line.name());
        json.add("hours", Json.number(line.hours()));
        json.addProperty("failures", line.failures());
        json.addProperty("model", line.growth().model().id());
        json.add("parameters", FitJson.parameters(line.growth()));
        return json;
    }
}
