package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.trda.cli.CommandLines.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real failure logs with reference fits. They are not part of the project, so these tests may be skipped. */
class PublicLogsTest {
    private static final Path DATA = Path.of(System.getProperty("trda.shared", "../shared"), "failure-data");
    private static final Path WORKBOOK = DATA.resolve("sfrat/example_failure_data_sets.xlsx");
    private static final List<String> TOMCAT =
            List.of("catalina", "connector", "jasper", "servlets", "tester", "webapps");

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isDirectory(DATA), "No failure data at " + DATA);
    }

    @Test
    void everyReferenceFitIsMatched() throws IOException {
        List<JsonElement> references = JsonParser.parseString(Files.readString(DATA.resolve("reference-fits.json")))
                .getAsJsonArray()
                .asList();
        assertFalse(references.isEmpty());
        references.forEach(reference -> check(reference.getAsJsonObject()));
    }

    private static void check(JsonObject reference) {
        List<Object> line = new ArrayList<>(
                List.of("fit", DATA.resolve(reference.get("file").getAsString()), "--format", "json"));
        if (reference.has("sheet") && !reference.get("sheet").isJsonNull()) {
            line.addAll(List.of("--sheet", reference.get("sheet").getAsString()));
        }
        JsonObject result = run(line.toArray()).succeeded().json();
        assertEquals(
                reference.get("failures").getAsLong(), result.get("failures").getAsLong(), line.toString());
        assertEquals(
                reference.get("observed").getAsDouble(), result.get("observed").getAsDouble(), 1e-6, line.toString());
        for (JsonElement element : result.getAsJsonArray("fits")) {
            JsonObject fit = element.getAsJsonObject();
            String model = fit.get("model").getAsString();
            if (reference.has(model) && reference.get(model).isJsonNull()) {
                assertEquals(List.of("model", "reason"), List.copyOf(fit.keySet()), line + " " + model);
            } else if (reference.has(model)) {
                assertTrue(fit.has("logLikelihood"), line + " " + fit);
                double expected =
                        reference.getAsJsonObject(model).get("logLikelihood").getAsDouble();
                assertEquals(expected, fit.get("logLikelihood").getAsDouble(), 0.001, line + " " + model);
            }
        }
    }

    @Test
    void timesThatRunBackwardsAreNamedByRow() {
        run("fit", WORKBOOK, "--sheet", "DATA13").failed(1, "row 59", "row 69", "backwards");
    }

    @Test
    void columnsInTwoUnitsAreNamed() {
        assertTrue(run("fit", WORKBOOK, "--sheet", "S27").succeeded().err().contains("\"FT(m)\""));
    }

    @Test
    void theTomcatLogsGoFromImportToAPlan(@TempDir Path folder) {
        Path model = folder.resolve("tomcat.trda");
        List<Object> line = new ArrayList<>(List.of("history", model));
        TOMCAT.forEach(name -> line.add(DATA.resolve("pysrat/tomcat5/tomcat5_" + name + ".csv")));
        assertTrue(run(line.toArray()).succeeded().err().contains("tester: Too few failures"));

        JsonObject plan = run("allocate", model, "--budget", 2000, "--format", "json")
                .succeeded()
                .json();
        assertEquals(
                TOMCAT,
                plan.getAsJsonArray("modules").asList().stream()
                        .map(module -> module.getAsJsonObject().get("name").getAsString())
                        .toList());
        assertEquals(2000, plan.get("hours").getAsInt());
        double before = run("allocate", model, "--budget", 0, "--format", "json")
                .json()
                .get("reliability")
                .getAsDouble();
        assertTrue(before > 0 && before < plan.get("reliability").getAsDouble());
    }
}
