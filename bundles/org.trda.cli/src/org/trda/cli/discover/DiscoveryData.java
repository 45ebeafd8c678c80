package org.trda.cli.discover;

import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.trda.cli.output.Json;
import org.trda.discovery.faults.Backtest;
import org.trda.discovery.faults.Trial;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.update.ModuleChange;
import org.trda.exchange.table.Csv;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.LastRelease;

/** What was discovered, for programs. The modules are the model's, so after an update they have the user's edits. */
final class DiscoveryData {
    private DiscoveryData() {}

    static String csv(Discovered result) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("module", "path", "size", "a", "b", "reason"));
        for (SoftwareModule module : result.modules()) {
            rows.add(List.<Object>of(
                    module.getName(),
                    Objects.toString(module.getPath(), ""),
                    Objects.<Object>requireNonNullElse(module.getSize(), ""),
                    module.getA(),
                    module.getB(),
                    module.getReason()));
        }
        return Csv.write(rows);
    }

    static String json(Discovered result) {
        Survey survey = result.survey();
        JsonObject json = new JsonObject();
        json.addProperty("commit", survey.commit().isPresent() ? survey.commit().get() : null);
        json.add("modules", Json.array(result.modules(), DiscoveryData::module));
        json.add("lastRelease", release(result));
        survey.backtest().ifPresent(backtest -> json.add("backtest", backtest(backtest)));
        result.changes().ifPresent(changes -> json.add("changes", Json.array(changes, DiscoveryData::change)));
        json.add("notes", Json.strings(survey.notes()));
        return Json.text(json);
    }

    private static JsonObject module(SoftwareModule module) {
        Double size = module.getSize();
        JsonObject json = new JsonObject();
        json.addProperty("name", module.getName());
        json.addProperty("path", module.getPath());
        json.add("size", Json.number(size == null ? Double.NaN : size));
        json.add("a", Json.number(module.getA()));
        json.add("b", Json.number(module.getB()));
        json.addProperty("reason", module.getReason());
        return json;
    }

    private static JsonObject release(Discovered result) {
        JsonObject json = new JsonObject();
        json.add("tested", Json.number(result.release().hours()));
        json.add("found", Json.number(result.release().found()));
        json.add("escaped", Json.number(result.release().escaped()));
        json.addProperty("assumed", LastRelease.of(result.model()).isEmpty());
        return json;
    }

    private static JsonObject backtest(Backtest backtest) {
        JsonObject json = scores(backtest.plan(), backtest.even(), backtest.fixes());
        json.addProperty("beatsSize", backtest.beatsSize());
        json.addProperty("verdict", backtest.verdict());
        json.add("trials", Json.array(backtest.trials(), DiscoveryData::trial));
        return json;
    }

    private static JsonObject trial(Trial trial) {
        JsonObject json = scores(trial.plan(), trial.even(), trial.fixes());
        json.addProperty(
                "date", LocalDate.ofInstant(trial.date(), ZoneOffset.UTC).toString());
        return json;
    }

    private static JsonObject scores(double plan, double even, int fixes) {
        JsonObject json = new JsonObject();
        json.add("plan", Json.number(plan));
        json.add("bySize", Json.number(Trial.BY_SIZE));
        json.add("even", Json.number(even));
        json.addProperty("fixes", fixes);
        return json;
    }

    private static JsonObject change(ModuleChange change) {
        JsonObject json = new JsonObject();
        json.addProperty("name", change.module());
        json.addProperty("kind", change.kind().label().toLowerCase(Locale.ROOT));
        json.addProperty("text", change.text());
        json.add("newFaults", Json.number(change.newFaults()));
        return json;
    }
}
