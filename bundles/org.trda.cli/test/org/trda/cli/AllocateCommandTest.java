package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trda.cli.CommandLines.Result;

class AllocateCommandTest {
    @TempDir
    Path folder;

    /** A synthetic draw from the paper's Table 1. */
    private Path table;

    @BeforeEach
    void copyTable() throws IOException {
        table = folder.resolve("paper10.csv");
        try (InputStream in = getClass().getResourceAsStream("paper10.csv")) {
            Files.copy(in, table);
        }
    }

    private static Result allocate(Path file, String options, Object... more) {
        return CommandLines.run(Stream.of(List.of("allocate", file), List.of(options.split(" ")), List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    private static JsonObject json(Path file, String options) {
        return allocate(file, options + " --format json").succeeded().json();
    }

    private static double number(JsonObject json, String key) {
        return json.get(key).getAsDouble();
    }

    private static List<Long> column(JsonArray rows, String key) {
        return rows.asList().stream()
                .map(row -> row.getAsJsonObject().get(key).getAsLong())
                .toList();
    }

    private Path oneModule(double faults) throws IOException {
        return Files.writeString(folder.resolve("one.csv"), "module,a,b\ncore," + faults + ",0.01\n");
    }

    @Test
    void thePapersAllocatorReachesAMedianOfOneHalf() {
        double[] reliabilities = IntStream.rangeClosed(1, 11)
                .mapToDouble(seed ->
                        number(json(table, "--budget 23000 --phases 1 --solver de --seed " + seed), "reliability"))
                .sorted()
                .toArray();
        assertTrue(reliabilities[5] >= 0.5, "median " + reliabilities[5]);
        assertNotEquals(reliabilities[0], reliabilities[10]);
    }

    @Test
    void theDefaultSolverProvesItsPlan() {
        JsonObject plan = json(table, "--budget 23000 --phases 5 --cost-cap 34.6 --front 7");
        assertEquals(0.5424, number(plan, "reliability"), 0.0004);
        assertTrue(number(plan, "reliability") <= number(plan, "reliabilityBound") && number(plan, "gap") <= 0.01);
        assertTrue(number(plan, "cost") <= 34.6 && number(plan, "solveSeconds") >= 0);
        assertEquals(List.of(4600L, 4600L, 4600L, 4600L, 4600L), column(plan.getAsJsonArray("phases"), "available"));
        JsonObject module = plan.getAsJsonArray("modules").get(0).getAsJsonObject();
        assertEquals("M1_1", module.get("name").getAsString());
        assertEquals(5, module.getAsJsonArray("hours").size());
        assertEquals(7, plan.getAsJsonArray("front").size());
        assertEquals(
                10,
                plan.getAsJsonArray("front")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonArray("moduleHours")
                        .size());
    }

    @Test
    void aSavedModelCarriesItsSettingsAndOptionsOverrideThem() throws IOException {
        Path model = folder.resolve("m.trda");
        String printed = allocate(table, "--phases 3000,20000 --solver de --seed 4 -o", model)
                .succeeded()
                .out();
        String saved = Files.readString(model);
        assertEquals(printed, allocate(model, "-o", model).succeeded().out());
        assertEquals(saved, Files.readString(model));
        assertEquals(
                List.of(6000L, 40_000L),
                column(json(model, "--budget 46000 --solver optimal").getAsJsonArray("phases"), "available"));
        assertEquals(saved, Files.readString(model));
    }

    @Test
    void replanningSaysWhatChangedAndWhy() throws IOException {
        Path twins = Files.writeString(folder.resolve("twins.csv"), "module,a,b\ncalm,30,0.01\nbuggy,30,0.01\n");
        Path results =
                Files.writeString(folder.resolve("results.csv"), "module,hours,failures\ncalm,200,9\nbuggy,200,90\n");
        Path model = folder.resolve("m.trda");
        allocate(twins, "--budget 1200 --phases 3 -o", model).succeeded();
        CommandLines.run("record", model, results, "--phase", 1).succeeded();
        assertTrue(allocate(model, "--format table").succeeded().out().contains("90 failures in 200 hours"));
        JsonArray changes = json(model, "--budget 1200").getAsJsonArray("changes");
        assertEquals(List.of(400L, 400L), column(changes, "hoursBefore"));
        assertTrue(column(changes, "hoursNow").getLast() > 400, changes.toString());
        allocate(model, "--phases 1").failed(2, "closed phases");
    }

    @Test
    void theShortestPlanMatchesTheClosedForm() throws IOException {
        JsonObject plan = json(oneModule(30), "--budget 2000 --target 0.9 --minimize hours");
        double needed = Math.ceil(100 * Math.log(60 / -Math.log(0.9)));
        assertEquals(needed, number(plan, "hours"));
        assertEquals(2000 - needed, number(plan, "hoursLeft"));
        assertTrue(number(plan, "hoursBound") <= needed);
    }

    @Test
    void anUnreachableTargetSaysWhatItWouldTake() throws IOException {
        JsonObject plan = allocate(oneModule(30), "--budget 500 --target 0.9 --format json")
                .failed(1, "cannot be met", "more hours")
                .json();
        assertFalse(plan.get("goalMet").getAsBoolean());
        assertEquals(135, number(plan, "extraHours"), 3);
        allocate(table, "--budget 23000 --cost-cap 0.01").failed(1, "paper10.csv", "the cheapest costs");
    }

    @ParameterizedTest
    @CsvSource({"optimal", "de"})
    void extremesGiveRightNumbers(String solver) throws IOException {
        assertEquals(-60, number(json(oneModule(30), "--budget 0 --solver " + solver), "logReliability"), 1e-12);
        JsonObject oneHour = json(oneModule(30), "--budget 1 --phases 4 --solver " + solver);
        assertEquals(List.of(0L, 0L, 0L, 1L), column(oneHour.getAsJsonArray("phases"), "hours"));
        assertEquals(-60 * Math.exp(-0.01), number(oneHour, "logReliability"), 1e-12);
        JsonObject faultless = json(oneModule(0), "--budget 100 --solver " + solver);
        assertEquals(1, number(faultless, "reliability"));
        assertEquals(0, number(faultless, "hours"));
        assertTrue(allocate(oneModule(500), "--budget 0 --solver " + solver)
                .succeeded()
                .out()
                .contains("5.1e-435"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --phases 5                        | --budget
            --budget -1                       | --budget must be a whole number
            --budget 10.5                     | --budget must be a whole number
            --budget 100 --phases 0           | --phases must be
            --budget 100 --phases 30,30       | adds up to 60
            --budget 100 --target 95          | --target: The target reliability must be below 1
            --budget 100 --minimize cost      | needs --target
            --budget 100 --mission-time NaN   | --mission-time must be a number
            --budget 100 --time-rule longest  | [max, sum]
            --budget 100 --solver nsga        | optimal, de
            --budget 100 -o plan.csv          | .trda
            --budgte 100                      | --budget
            """)
    void wrongUsageExitsWithTwo(String options, String words) {
        assertEquals("", allocate(table, options).failed(2, words).out());
    }

    @Test
    void badInputExitsWithOneAndLosesNothing() throws IOException {
        allocate(folder.resolve("absent.trda"), "--budget 1").failed(1, "absent.trda", "no such file");
        Path broken = Files.writeString(folder.resolve("broken.trda"), "<half");
        allocate(table, "--budget 100 -o", broken).failed(1, "broken.trda:1", "left as it is");
        assertEquals("<half", Files.readString(broken));
    }

    @Test
    void validateReportsEveryFile() throws IOException {
        Path model = folder.resolve("m.trda");
        allocate(table, "--budget 100 -o", model).succeeded();
        assertTrue(CommandLines.run("validate", model, table).succeeded().out().contains("m.trda: valid"));
        Files.writeString(model, Files.readString(model).replace("a=\"32.559\"", "a=\"-3\""));
        String report = CommandLines.run("validate", model, oneModule(-1), table)
                .failed(1)
                .out();
        for (String words :
                List.of("m.trda: module \"M1_1\": Expected faults", "out of date", "one.csv", "paper10.csv: valid")) {
            assertTrue(report.contains(words), report);
        }
    }
}
