package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trda.cli.CommandLines.Result;

/** Faults, pins, dates and confidence, on two synthetic modules. */
class AllocateOptionsTest {
    private static final String DATES = "--phase-dates 2027-01-04,2027-01-15,2027-02-12";

    private final Path table;
    private final Path model;

    AllocateOptionsTest(@TempDir Path folder) throws IOException {
        table = Files.writeString(
                folder.resolve("two.csv"), "module,a,b,weight,first phase\ncore,40,0.01,3,\nui:web,30,0.01,1,2\n");
        model = folder.resolve("two.trda");
    }

    private static Result allocate(Path file, String options, Object... more) {
        return CommandLines.run(Stream.of(List.of("allocate", file), List.of(options.split(" ")), List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    private static JsonObject json(Path file, String options) {
        return allocate(file, options + " --format json").succeeded().json();
    }

    private static String column(JsonObject plan, String rows, String key) {
        return plan.getAsJsonArray(rows).asList().stream()
                .map(row -> row.getAsJsonObject().get(key))
                .toList()
                .toString();
    }

    @Test
    void theFewestFaultsMatchTheClosedForm() {
        JsonObject plan = json(table, "--budget 600 --phases 2 --minimize faults");

        // Equal marginal gains: 120 e^(-0.01 t) = 30 e^(-0.01 (600 - t)), so t = 300 + 50 ln 4 = 369.
        double core = 40 * Math.exp(-3.69);
        double web = 30 * Math.exp(-2.31);
        assertEquals(3 * core + web, plan.get("weightedFaultsLeft").getAsDouble(), 1e-9);
        assertEquals(core + web, plan.get("faultsLeft").getAsDouble(), 1e-9);
        assertEquals(70 - core - web, plan.get("faultsFound").getAsDouble(), 1e-9);
        assertEquals(
                web,
                plan.getAsJsonArray("modules")
                        .get(1)
                        .getAsJsonObject()
                        .get("faultsLeft")
                        .getAsDouble(),
                1e-9);
        assertEquals(
                60 * 2 * Math.exp(-3) + 30 * Math.exp(-3),
                plan.getAsJsonObject("evenSplit").get("weightedFaultsLeft").getAsDouble(),
                1e-9);
        assertTrue(plan.get("weightedFaultsBound").getAsDouble() <= 3 * core + web
                && plan.get("gap").getAsDouble() < 0.01);
    }

    @Test
    void pinsAreSavedAndCanBeFreed() {
        allocate(table, "--budget 600 --phases 2 --minimize faults --carry-over off --pin ui:web:2=10 -o", model)
                .succeeded();
        JsonObject pinned = json(model, "--pin core:1=100");
        assertEquals("[[100,290], [0,10]]", column(pinned, "modules", "hours"));
        assertEquals("[[1], [2]]", column(pinned, "modules", "pinnedPhases"));
        assertEquals(
                json(model, "--pin none").get("weightedFaultsLeft").getAsDouble(),
                pinned.getAsJsonObject("withoutPins").get("weightedFaultsLeft").getAsDouble(),
                1e-6);
        assertFalse(json(model, "--pin ui:web:2=none").has("withoutPins"));

        allocate(model, "--pin ui:web:1=5").failed(1, "ui:web", "its first phase is 2");
        allocate(model, "--pin core:1=301").failed(1, "301", "300");
    }

    @Test
    void testersAndDatesGiveTheHours() {
        JsonObject plan = json(table, DATES + " --testers 2,1.5 --hours-per-day 6 --holidays 2027-01-06");
        assertEquals("[108, 180]", column(plan, "phases", "available"));
        assertEquals("[2, 1.5]", column(plan, "phases", "testers"));
        assertEquals("[\"2027-01-04\", \"2027-01-16\"]", column(plan, "phases", "firstDay"));
        assertEquals("2027-02-12", plan.get("endDate").getAsString());
    }

    @Test
    void datesAloneShareABudgetByWorkingDays() {
        assertEquals("[200, 400]", column(json(table, "--budget 600 " + DATES), "phases", "available"));
        assertEquals("[300, 300]", column(json(table, "--budget 600 --phases 2 " + DATES), "phases", "available"));
    }

    @Test
    void aConfidenceBuysTheChanceWithHours() {
        String options = "--budget 20000 --phases 2 --target 0.9";
        JsonObject sure = json(table, options + " --confidence 0.9");
        assertEquals(0.9, sure.getAsJsonObject("forecast").get("chanceOfTarget").getAsDouble(), 0.03);
        assertTrue(sure.get("hours").getAsDouble()
                > json(table, options).get("hours").getAsDouble());
    }

    @Test
    void aFirstPhaseThatDoesNotExistIsNamedButOnlyOnceThereArePhases() throws IOException {
        Files.writeString(table, "module,a,b,first phase\nlate,40,0.01,6\n");
        CommandLines.run("validate", table).succeeded();
        allocate(table, "--budget 600 --phases 3").failed(1, "late", "first phase is 6", "ends with phase 3");
        allocate(table, "--budget 600 --phases 6").succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --budget 100 --minimize bugs                           | faults, cost, hours or none
        --budget 100 --confidence 90                           | --confidence: The confidence must be below 1
        --budget 100 --carry-over yes                          | [on, off]
        --budget 100 --effort hard                             | [normal, thorough]
        --budget 100 --pin core=5                              | MODULE:PHASE=HOURS
        --budget 100 --pin cor:1=5                             | The modules are core, ui:web
        --budget 100 --pin core:2=5                            | There is no phase "2"
        --budget 100 --pin core:1=1.5                          | whole number
        --budget 100 --phase-dates 2027-01-04                  | then the last day
        --budget 100 --phase-dates 2027-01-04,4.2.2027         | such as 2027-03-31
        --budget 100 --phase-dates 2027-01-04,2027-01-03       | in order
        --phases 5,5 --phase-dates 2027-01-04,2027-01-05       | Give 3 dates
        --testers 2                                            | --phase-dates
        --testers 2 --budget 100                               | cannot go with --budget
        --testers -2 --phase-dates 2027-01-04,2027-01-05       | --testers: Testers must be at least 0
        --testers 2 --working-days werktags                    | --working-days:
        """)
    void wrongUsageExitsWithTwo(String options, String words) {
        assertEquals("", allocate(table, options).failed(2, words).out());
    }

    @Test
    void aFolderOfCodeIsDiscoveredAndPlannedInFaults(@TempDir Path code) throws IOException {
        for (String part : List.of("core", "till")) {
            Files.writeString(
                    Files.createDirectory(code.resolve(part)).resolve("main.py"),
                    "x = 1\n".repeat(part.equals("core") ? 300 : 100));
        }
        allocate(code, "--phases 2").failed(2, "A folder of code has no budget");
        String shares = allocate(code, "--budget 1000").succeeded().out();
        assertTrue(
                shares.startsWith("Expect 1,000 test hours to find about 75% of the faults.")
                        && shares.contains("Only the shares"),
                shares);

        // With no history, faults follow size, so the last release's hours leave what it left.
        JsonObject plan = json(code, "--budget 500 --tested 500 --found 90 --escaped 10");
        assertEquals(10, plan.get("faultsLeft").getAsDouble(), 0.01);
        assertEquals("[]", plan.get("cautions").toString());
        allocate(table, "--budget 500 --by folder").failed(2, "--by");
    }
}
