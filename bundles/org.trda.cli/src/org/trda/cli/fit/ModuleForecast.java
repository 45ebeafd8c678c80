package org.trda.cli.fit;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trda.cli.fit.ForecastOptions.Question;
import org.trda.cli.output.Json;
import org.trda.cli.output.TextTable;
import org.trda.core.estimation.Prediction;
import org.trda.core.estimation.forecast.Hindcast;
import org.trda.core.estimation.forecast.LogForecast;
import org.trda.core.text.Figures;

/** The answers to a {@link Question} for one log, in each format. */
record ModuleForecast(
        Question question,
        Optional<Prediction> failures,
        Optional<Prediction> timeToRate,
        Prediction rate,
        List<Hindcast> backtest,
        boolean noGrowth,
        List<String> sentences) {

    /** @param unit of the log's clock */
    static ModuleForecast of(LogForecast forecast, Question question, String unit) {
        List<String> sentences = new ArrayList<>();
        question.ahead().ifPresent(time -> sentences.add(forecast.aheadSentence(time, unit)));
        question.rate().ifPresent(rate -> sentences.add(forecast.rateSentence(rate, unit)));
        if (forecast.showsNoGrowth()) {
            sentences.add("It shows no growth yet, so its end is not in sight.");
        }
        List<Hindcast> backtest = forecast.backtest();
        sentences.add(LogForecast.backtestSentence(backtest));
        return new ModuleForecast(
                question,
                question.ahead().stream().mapToObj(forecast::ahead).findAny(),
                question.rate().stream().mapToObj(forecast::timeToRate).findAny(),
                forecast.rate(),
                backtest,
                forecast.showsNoGrowth(),
                sentences);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(""));
        lines.addAll(sentences);
        if (!backtest.isEmpty()) {
            TextTable table = new TextTable(0, List.of("From time", "Forecast", "90% range", "Actual"));
            backtest.forEach(past -> table.add(List.of(
                    Figures.number(past.at()),
                    Figures.hours(past.forecast().median()),
                    past.forecast().rangeText(),
                    Figures.hours(past.actual()))));
            lines.addAll(List.of("", table.text().stripTrailing()));
        }
        return lines;
    }

    static List<String> csvHeader(Question question) {
        List<String> header = new ArrayList<>();
        question.ahead().ifPresent(time -> header.addAll(List.of("forecastLow", "forecastMedian", "forecastHigh")));
        question.rate().ifPresent(rate -> header.addAll(List.of("untilRateLow", "untilRateMedian", "untilRateHigh")));
        return header;
    }

    List<Double> csvValues() {
        List<Double> values = new ArrayList<>();
        for (Optional<Prediction> answer : List.of(failures, timeToRate)) {
            answer.ifPresent(one -> values.addAll(List.of(one.low(), one.median(), one.high())));
        }
        return values;
    }

    void addTo(JsonObject json) {
        failures.ifPresent(answer ->
                json.add("forecast", json(answer, "ahead", question.ahead().orElseThrow())));
        timeToRate.ifPresent(answer ->
                json.add("untilRate", json(answer, "rate", question.rate().orElseThrow())));
        json.add("rateNow", json(rate));
        json.addProperty("noGrowth", noGrowth);
        json.add("backtest", Json.array(backtest, ModuleForecast::json));
    }

    private static JsonObject json(Hindcast past) {
        JsonObject json = json(past.forecast(), "from", past.at());
        json.addProperty("actual", past.actual());
        return json;
    }

    private static JsonObject json(Prediction prediction, String key, double value) {
        JsonObject json = json(prediction);
        json.add(key, Json.number(value));
        return json;
    }

    private static JsonObject json(Prediction prediction) {
        JsonObject json = new JsonObject();
        json.add("low", Json.number(prediction.low()));
        json.add("median", Json.number(prediction.median()));
        json.add("high", Json.number(prediction.high()));
        return json;
    }
}
