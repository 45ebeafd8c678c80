package org.trda.cli.plan;

import com.google.gson.JsonObject;
import java.util.List;
import org.trda.cli.output.Json;
import org.trda.core.estimation.Forecast;
import org.trda.core.problem.Goal;
import org.trda.core.solver.TradeOff;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.PlanChanges.Change;

/** The JSON of {@code allocate}. Scripts rely on every key. */
final class PlanJson {
    private PlanJson() {}

    static String of(PlanView plan, List<Change> changes, String solverId, double solveSeconds, FrontRows front) {
        JsonObject json = outcome(plan.logReliability(), plan.cost());
        json.add("hours", Json.number(plan.hours()));
        json.add("hoursLeft", Json.number(plan.hoursLeft()));
        addProof(json, plan);
        json.addProperty("goalMet", plan.shortfall().isEmpty());
        plan.shortfall()
                .ifPresent(missed -> missed.extraHours().ifPresent(extra -> json.addProperty("extraHours", extra)));
        json.add("evenSplitReliability", Json.number(plan.evenSplit().reliability()));
        json.add("forecast", forecast(plan.forecast()));
        json.addProperty("solver", solverId);
        json.add("solveSeconds", Json.number(solveSeconds));
        json.addProperty("summary", plan.summary());
        json.add("notes", Json.strings(plan.notes()));
        json.add("phases", Json.array(plan.phases(), PlanJson::phase));
        json.add("modules", Json.array(plan.modules(), PlanJson::module));
        json.add("changes", Json.array(changes, PlanJson::change));
        json.add("front", Json.array(front.tradeOffs(), tradeOff -> tradeOff(tradeOff, front)));
        return Json.text(json);
    }

    private static void addProof(JsonObject json, PlanView plan) {
        plan.proof().ifPresent(proof -> {
            json.add("reliabilityBound", Json.number(Math.exp(proof.logReliabilityBound())));
            json.add("logReliabilityBound", Json.number(proof.logReliabilityBound()));
        });
        String key = plan.problem().goal().objective() == Goal.Objective.COST ? "costBound" : "hoursBound";
        plan.objectiveBound().ifPresent(bound -> json.add(key, Json.number(bound)));
        plan.gap().ifPresent(gap -> json.add("gap", Json.number(gap)));
    }

    private static JsonObject outcome(double logReliability, double cost) {
        JsonObject json = new JsonObject();
        addOutcome(json, logReliability, cost);
        return json;
    }

    private static void addOutcome(JsonObject json, double logReliability, double cost) {
        json.add("reliability", Json.number(Math.exp(logReliability)));
        json.add("logReliability", Json.number(logReliability));
        json.add("cost", Json.number(cost));
    }

    private static JsonObject forecast(Forecast forecast) {
        JsonObject json = new JsonObject();
        json.add("low", Json.number(Math.exp(forecast.lowLogReliability())));
        json.add("median", Json.number(Math.exp(forecast.medianLogReliability())));
        json.add("high", Json.number(Math.exp(forecast.highLogReliability())));
        forecast.chanceOfTarget().ifPresent(chance -> json.add("chanceOfTarget", Json.number(chance)));
        return json;
    }

    private static JsonObject phase(PlanView.PhaseRow phase) {
        JsonObject json = new JsonObject();
        json.addProperty("name", phase.name());
        json.addProperty("closed", phase.closed());
        json.add("available", Json.number(phase.available()));
        json.add("hours", Json.number(phase.hours()));
        addOutcome(json, phase.logReliability(), phase.cost());
        return json;
    }

    private static JsonObject module(PlanView.ModuleRow module) {
        JsonObject json = new JsonObject();
        json.addProperty("name", module.name());
        json.add("hours", Json.array(module.hours(), Json::number));
        addOutcome(json, module.logReliability(), module.cost());
        json.add("importance", Json.number(module.effect().importance()));
        json.add("gainPerHour", Json.number(module.effect().hourGain()));
        json.addProperty("weakestLink", module.weakestLink());
        return json;
    }

    private static JsonObject change(Change change) {
        JsonObject json = new JsonObject();
        json.addProperty("module", change.module());
        json.addProperty("hoursBefore", change.hoursBefore());
        json.addProperty("hoursNow", change.hoursNow());
        json.addProperty("reason", change.reason());
        return json;
    }

    private static JsonObject tradeOff(TradeOff tradeOff, FrontRows front) {
        JsonObject json =
                outcome(tradeOff.outcome().logReliability(), tradeOff.outcome().cost());
        json.add("hours", Json.number(front.hours(tradeOff)));
        json.add("moduleHours", Json.array(front.moduleHours(tradeOff), Json::number));
        return json;
    }
}
