package org.trda.cli.plan;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.trda.cli.output.Json;
import org.trda.core.estimation.Forecast;
import org.trda.core.estimation.Prediction;
import org.trda.core.problem.Goal;
import org.trda.core.solver.TradeOff;
import org.trda.model.planning.FaultCount;
import org.trda.model.planning.PlanDates;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.PlanChanges.Change;

/** The JSON of {@code allocate}. Scripts rely on every key. */
final class PlanJson {
    private PlanJson() {}

    static String of(PlanView plan, List<Change> changes, String solverId, double solveSeconds, FrontRows front) {
        JsonObject json = outcome(plan.logReliability(), plan.cost());
        json.add("hours", Json.number(plan.hours()));
        json.add("hoursLeft", Json.number(plan.hoursLeft()));
        json.add("personHours", Json.number(plan.personHours()));
        addFaults(json, plan.faults());
        addProof(json, plan);
        json.addProperty("goalMet", plan.shortfall().isEmpty());
        plan.shortfall()
                .ifPresent(missed -> missed.extraHours().ifPresent(extra -> json.addProperty("extraHours", extra)));
        json.add("evenSplitReliability", Json.number(plan.evenSplit().reliability()));
        json.add("evenSplit", split(plan.splits().getFirst()));
        json.add("splitBySize", split(plan.splits().getLast()));
        json.add("forecast", forecast(plan.forecast()));
        addOptional(json, plan);
        json.addProperty("solver", solverId);
        json.add("solveSeconds", Json.number(solveSeconds));
        json.addProperty("summary", plan.summary());
        json.add("cautions", Json.strings(plan.cautions()));
        json.add("details", Json.strings(plan.details()));
        json.add("notes", Json.strings(plan.notes()));
        json.add("phases", Json.array(indices(plan.phases().size()), phase -> phase(plan, phase)));
        json.add("modules", Json.array(indices(plan.modules().size()), module -> module(plan, module)));
        json.add("changes", Json.array(changes, PlanJson::change));
        json.add("front", Json.array(front.tradeOffs(), tradeOff -> tradeOff(tradeOff, front)));
        return Json.text(json);
    }

    private static void addProof(JsonObject json, PlanView plan) {
        plan.proof().ifPresent(proof -> {
            json.add("reliabilityBound", Json.number(Math.exp(proof.logReliabilityBound())));
            json.add("logReliabilityBound", Json.number(proof.logReliabilityBound()));
        });
        String key = switch (plan.problem().goal().objective()) {
            case COST -> "costBound";
            case FAULTS -> "weightedFaultsBound";
            case HOURS, RELIABILITY -> "hoursBound";
        };
        plan.objectiveBound().ifPresent(bound -> json.add(key, Json.number(bound)));
        plan.gap().ifPresent(gap -> json.add("gap", Json.number(gap)));
    }

    /** The keys that only some plans have. */
    private static void addOptional(JsonObject json, PlanView plan) {
        plan.basis().confidence().ifPresent(confidence -> json.add("confidence", Json.number(confidence)));
        plan.verdict().unpinned().ifPresent(value -> json.add("withoutPins", withoutPins(plan, value)));
        plan.dates().flatMap(PlanDates::end).ifPresent(day -> json.addProperty("endDate", day.toString()));
        plan.dates().flatMap(PlanDates::likelyDay).ifPresent(day -> json.addProperty("likelyDate", day.toString()));
    }

    private static JsonObject withoutPins(PlanView plan, double value) {
        JsonObject json = new JsonObject();
        Goal goal = plan.problem().goal();
        switch ((plan.shortfall().isPresent() ? goal.withoutTarget() : goal).objective()) {
            case RELIABILITY -> addReliability(json, -value);
            case FAULTS -> json.add("weightedFaultsLeft", Json.number(value));
            case COST -> json.add("cost", Json.number(value));
            case HOURS -> json.add("hours", Json.number(value + plan.closedHours()));
        }
        return json;
    }

    private static JsonObject split(PlanView.Split split) {
        JsonObject json =
                outcome(split.outcome().logReliability(), split.outcome().cost());
        addFaults(json, split.faults());
        return json;
    }

    private static void addFaults(JsonObject json, FaultCount faults) {
        json.add("faultsFound", Json.number(faults.found()));
        json.add("faultsLeft", Json.number(faults.left()));
        json.add("weightedFaultsLeft", Json.number(faults.weightedLeft()));
        json.add("faultsByPhase", Json.array(faults.byPhase(), Json::number));
    }

    private static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static JsonObject outcome(double logReliability, double cost) {
        JsonObject json = new JsonObject();
        addOutcome(json, logReliability, cost);
        return json;
    }

    private static void addOutcome(JsonObject json, double logReliability, double cost) {
        addReliability(json, logReliability);
        json.add("cost", Json.number(cost));
    }

    private static void addReliability(JsonObject json, double logReliability) {
        json.add("reliability", Json.number(Math.exp(logReliability)));
        json.add("logReliability", Json.number(logReliability));
    }

    private static JsonObject forecast(Forecast forecast) {
        JsonObject json = new JsonObject();
        json.add("low", Json.number(Math.exp(forecast.lowLogReliability())));
        json.add("median", Json.number(Math.exp(forecast.medianLogReliability())));
        json.add("high", Json.number(Math.exp(forecast.highLogReliability())));
        forecast.chanceOfTarget().ifPresent(chance -> json.add("chanceOfTarget", Json.number(chance)));
        json.add("faultsFound", range(forecast.faultsFound()));
        json.add("faultsLeft", range(forecast.faultsLeft()));
        forecast.assured().ifPresent(sure -> {
            JsonObject assured = new JsonObject();
            addReliability(assured, sure.logReliability());
            assured.add("weightedFaultsLeft", Json.number(sure.weightedFaultsLeft()));
            json.add("assured", assured);
        });
        return json;
    }

    private static JsonObject range(Prediction prediction) {
        JsonObject json = new JsonObject();
        json.add("low", Json.number(prediction.low()));
        json.add("median", Json.number(prediction.median()));
        json.add("high", Json.number(prediction.high()));
        return json;
    }

    private static JsonObject phase(PlanView plan, int index) {
        PlanView.PhaseRow phase = plan.phases().get(index);
        JsonObject json = new JsonObject();
        json.addProperty("name", phase.name());
        json.addProperty("closed", phase.closed());
        json.add("available", Json.number(phase.available()));
        json.add("hours", Json.number(phase.hours()));
        json.add("personHours", Json.number(phase.personHours()));
        addOutcome(json, phase.logReliability(), phase.cost());
        json.add("faultsFound", Json.number(plan.faults().byPhase().get(index)));
        if (index + 1 >= plan.closedPhases()) {
            json.add("faultsLeft", Json.number(plan.faults().leftAfter(index)));
        }
        plan.dates().map(dates -> dates.days().get(index)).ifPresent(days -> {
            json.addProperty("firstDay", days.first().toString());
            json.addProperty("lastDay", days.last().toString());
            json.addProperty("workingDays", days.working());
            json.add("testers", Json.number(plan.testers(index)));
        });
        return json;
    }

    private static JsonObject module(PlanView plan, int index) {
        PlanView.ModuleRow module = plan.modules().get(index);
        JsonObject json = new JsonObject();
        json.addProperty("name", module.name());
        json.add("hours", Json.array(module.hours(), Json::number));
        addOutcome(json, module.logReliability(), module.cost());
        json.add("importance", Json.number(module.effect().importance()));
        json.add("gainPerHour", Json.number(module.effect().hourGain()));
        json.addProperty("weakestLink", module.weakestLink());
        json.addProperty("showsNoGrowth", module.showsNoGrowth());
        addFaults(json, module.faults());
        if (!module.limits().pins().isEmpty()) {
            json.add(
                    "pinnedPhases",
                    Json.array(List.copyOf(module.limits().pins().keySet()), phase -> Json.number(phase + 1)));
        }
        if (plan.dates().isPresent()) {
            json.add(
                    "testers",
                    Json.array(indices(plan.phases().size()), phase -> Json.number(plan.testers(index, phase))));
        }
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
        if (front.plan().countsFaults()) {
            json.add("weightedFaultsLeft", Json.number(tradeOff.outcome().risk()));
        }
        tradeOff.gap().ifPresent(gap -> json.add("gap", Json.number(gap)));
        json.add("moduleHours", Json.array(front.moduleHours(tradeOff), Json::number));
        return json;
    }
}
