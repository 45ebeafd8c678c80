package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.cli.CommandLines.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forecasts, and plans from thin or odd data. All logs are synthetic. */
class ForecastCommandsTest {
    private static final int[] FALLING = {9, 6, 4, 3, 2, 1, 1, 0};

    private Path folder = Path.of("");

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    /** Modules M0, M1 and so on, with counts of 40 hours each. */
    private Path log(int[]... modules) throws IOException {
        List<String> lines = new ArrayList<>(List.of("Module,Hours,Failures"));
        for (int i = 0; i < modules.length; i++) {
            for (int count : modules[i]) {
                lines.add("M" + i + ",40," + count);
            }
        }
        return Files.write(folder.resolve("log.csv"), lines);
    }

    private JsonObject plan(int budget) {
        return run("allocate", folder.resolve("m.trda"), "--budget", budget, "--format", "json")
                .succeeded()
                .json();
    }

    private JsonObject history(Path log, Object... options) {
        List<Object> line = new ArrayList<>(List.of("history", folder.resolve("m.trda"), log, "--format", "json"));
        line.addAll(List.of(options));
        return run(line.toArray()).succeeded().json();
    }

    private static JsonObject module(JsonObject json, int index) {
        return json.getAsJsonArray("modules").get(index).getAsJsonObject();
    }

    private static double hours(JsonObject plan, int module) {
        return module(plan, module).getAsJsonArray("hours").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .sum();
    }

    private static double number(JsonObject json, String part, String key) {
        return json.getAsJsonObject(part).get(key).getAsDouble();
    }

    @Test
    void fitForecastsInEachFormatAndLeavesItsTableAlone() throws IOException {
        Path log = log(new int[] {160, 80, 40, 20});
        JsonObject json = run("fit", log, "--ahead", 40, "--until-rate", 0.1, "--format", "json")
                .succeeded()
                .json();
        // Halving on would give 10, and the estimator leans to a longer tail.
        assertEquals(15, number(json, "forecast", "median"), 4);
        assertTrue(number(json, "forecast", "low") <= 10 && number(json, "forecast", "high") > 10);
        // Even halving on, the rate of 0.35 would take 72 hours.
        assertTrue(number(json, "untilRate", "median") > 72);
        assertTrue(number(json, "untilRate", "low") < number(json, "untilRate", "median"));
        assertEquals(2, json.getAsJsonArray("backtest").size());
        assertEquals(run("fit", log, "--format", "json").json().get("fits"), json.get("fits"));
        String table = run("fit", log, "--ahead", 40).succeeded().out();
        assertTrue(table.startsWith(run("fit", log).out()) && table.contains("in the next 40 hours"), table);
        assertTrue(run("fit", log, "--ahead", 40, "--format", "csv").out().contains(",forecastHigh"));
        run("fit", log, "--ahead", 0).failed(2, "--ahead must be above 0");
    }

    @Test
    void fitAndThePlanShareOneEstimate() throws IOException {
        Path log = log(FALLING);
        history(log);
        JsonObject planned = plan(200).getAsJsonObject("forecast");
        JsonObject fitted = run("fit", log, "--ahead", 200, "--format", "json").json();
        assertEquals(number(fitted, "forecast", "median"), number(planned, "faultsFound", "median"));
        assertEquals(number(fitted, "forecast", "high"), number(planned, "faultsFound", "high"), 1);
    }

    @Test
    void aRisingModuleGetsMostHoursAndAWarning() throws IOException {
        JsonObject history = history(log(new int[] {1, 3, 5, 8, 10, 12, 13, 15}, FALLING));
        assertTrue(number(module(history, 0), "parameters", "a") < 1_000);
        JsonObject plan = plan(200);
        assertTrue(hours(plan, 0) > 100);
        assertTrue(plan.toString().contains("M0 shows no growth yet")
                && !plan.toString().contains("M1 shows"));
    }

    @Test
    void aBurstIsNeitherCertaintyNorFewerFaultsThanWereFound() throws IOException {
        JsonObject history = history(log(new int[] {0, 0, 0, 0, 3, 7, 2, 0, 0, 0, 0, 0}, FALLING));
        assertTrue(number(module(history, 0), "parameters", "a") > 12);
        assertTrue(module(plan(200), 0).get("reliability").getAsDouble() < 0.99);
    }

    @Test
    void manyThinComponentsShareTheHours() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int[][] counts = new int[30][8];
        for (int i = 0; i < counts.length; i++) {
            for (int bug = 0; bug < 60 / (i + 1); bug++) {
                counts[i][random.nextInt(8)]++;
            }
        }
        history(log(counts));
        JsonObject plan = plan(600);
        int tested = 0;
        for (int i = 0; i < counts.length; i++) {
            tested += hours(plan, i) > 0 ? 1 : 0;
            assertFalse(module(plan, i).get("showsNoGrowth").getAsBoolean() && hours(plan, i) == 0);
        }
        assertTrue(tested >= 6, tested + " modules are tested");
    }
}
