package org.trda.cli.fit;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import org.trda.cli.output.Json;
import org.trda.core.estimation.Fit;
import org.trda.core.estimation.FitReport;
import org.trda.core.estimation.Range;
import org.trda.core.estimation.Trend;
import org.trda.core.growth.Growth;

/** The JSON of {@code trda fit}. Scripts rely on its keys. */
public final class FitJson {
    private FitJson() {}

    /** One log's object, or for several an object that lists them under "modules". */
    public static JsonObject of(List<ModuleFits> modules) {
        if (modules.size() == 1) {
            return module(modules.getFirst());
        }
        JsonObject json = new JsonObject();
        json.add("modules", Json.array(modules, FitJson::module));
        return json;
    }

    private static JsonObject module(ModuleFits module) {
        FitReport report = module.report();
        JsonObject json = new JsonObject();
        json.addProperty("name", module.name());
        json.addProperty("failures", report.failures());
        json.add("observed", Json.number(report.observed()));
        json.add("fits", Json.array(report.fits(), FitJson::fit));
        json.addProperty("confidenceLevel", Range.LEVEL);
        report.trend().ifPresent(trend -> json.add("trend", trend(trend)));
        report.recommended()
                .ifPresent(fit -> json.addProperty("recommended", fit.model().id()));
        json.addProperty("advice", report.advice());
        json.add("warnings", Json.array(report.warnings(), JsonPrimitive::new));
        module.forecast().ifPresent(forecast -> forecast.addTo(json));
        return json;
    }

    private static JsonObject trend(Trend trend) {
        JsonObject json = new JsonObject();
        json.add("laplace", Json.number(trend.laplace()));
        json.addProperty("verdict", trend.verdict().name().toLowerCase(Locale.ROOT));
        return json;
    }

    private static JsonObject fit(Fit fit) {
        JsonObject json = new JsonObject();
        json.addProperty("model", fit.model().id());
        switch (fit) {
            case Fit.None none -> json.addProperty("reason", none.reason());
            case Fit.Found found -> describe(found, json);
        }
        return json;
    }

    public static JsonObject parameters(Growth growth) {
        JsonObject json = new JsonObject();
        growth.namedParameters().forEach((name, value) -> json.add(name, Json.number(value)));
        return json;
    }

    private static void describe(Fit.Found fit, JsonObject json) {
        json.add("parameters", parameters(fit.growth()));
        json.add("logLikelihood", Json.number(fit.logLikelihood()));
        json.add("aic", Json.number(fit.aic()));
        JsonObject intervals = new JsonObject();
        fit.intervals()
                .forEach((name, range) ->
                        intervals.add(name, Json.array(List.of(range.low(), range.high()), Json::number)));
        json.add("confidenceIntervals", intervals);
        fit.heldOut().ifPresent(held -> json.add("heldOut", heldOut(held)));
    }

    private static JsonObject heldOut(Fit.HeldOut held) {
        JsonObject json = new JsonObject();
        json.addProperty("intervals", held.stretches());
        json.addProperty("failures", held.observedFailures());
        json.add("predicted", Json.number(held.predictedFailures()));
        json.add("error", Json.number(held.error()));
        return json;
    }
}
