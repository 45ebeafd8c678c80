package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.cli.CommandLines.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;

/** The commands fit, history and record, on synthetic logs. */
class LogCommandsTest {
    private static final String HALVING = "hours,failures\n10,160\n10,80\n10,40\n10,20\n";

    private Path folder = Path.of("");
    private Path model = Path.of("");

    @BeforeEach
    void planTwoEqualModules(@TempDir Path temporary) throws IOException {
        folder = temporary;
        model = folder.resolve("m.trda");
        Path table = file("modules.csv", "module,a,b\nFront end,50,0.005\nStore,50,0.005\n");
        run("allocate", table, "--budget", 3000, "--phases", 3, "-o", model).succeeded();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private List<SoftwareModule> modules() throws InputException {
        return Models.modules(ModelFiles.read(model));
    }

    private static JsonArray hours(JsonObject plan, int module) {
        return plan.getAsJsonArray("modules").get(module).getAsJsonObject().getAsJsonArray("hours");
    }

    @Test
    void fitPrintsEachFormat() throws IOException {
        Path log = file("log.csv", HALVING);
        JsonObject json = run("fit", log, "--format", "json").succeeded().json();
        JsonObject first = json.getAsJsonArray("fits").get(0).getAsJsonObject();
        assertEquals(300, json.get("failures").getAsInt());
        assertEquals(40, json.get("observed").getAsInt());
        assertEquals("goel-okumoto", json.get("recommended").getAsString());
        assertEquals(320, first.getAsJsonObject("parameters").get("a").getAsDouble(), 1e-3);
        assertTrue(run("fit", log).succeeded().out().contains("Recommended: Goel-Okumoto"));
        List<String> csv =
                run("fit", log, "--format", "csv").succeeded().out().lines().toList();
        assertEquals(6, csv.size());
        assertTrue(csv.get(1).startsWith("log,goel-okumoto,true,,"), csv.get(1));
    }

    @Test
    void fitListsManyModulesOrPicksOne() throws IOException {
        Path log = file("log.csv", "module,FT\nx,1\nx,3\ny,2\nx,20\n");
        assertEquals(
                2,
                run("fit", log, "--format", "json")
                        .succeeded()
                        .json()
                        .getAsJsonArray("modules")
                        .size());
        assertEquals(
                3,
                run("fit", log, "--module", "X", "--format", "json")
                        .json()
                        .get("failures")
                        .getAsInt());
        run("fit", log, "--module", "z").failed(1, "\"z\"", "\"x\", \"y\"");
    }

    @Test
    void optionsChooseTheClock() throws IOException {
        Path log = file("log.csv", "T,FC,E\n1,9,0.5\n2,4,2\n3,1,1.5\n");
        JsonObject json = run(
                        "fit",
                        log,
                        "--clock",
                        "E",
                        "--clock-is",
                        "interval-lengths",
                        "--hours-per-unit",
                        "2,5",
                        "--format",
                        "json")
                .succeeded()
                .json();
        assertEquals(10, json.get("observed").getAsDouble());
        run("fit", log, "--hours-per-unit", "0").failed(2, "not above 0");
        run("fit", log, "--clock", "Z9").failed(1, "no column \"Z9\"", "\"FC\"");
    }

    @Test
    void recordClosesThePhaseAndAllocateReplansTheRest() throws IOException {
        Path results = file("phase1.csv", "Module,Hours,Failures\nfront-end,400,120\nStore,500,12\n");
        run("record", model, results, "--phase", 1).succeeded();
        JsonObject plan = run("allocate", model, "--format", "json").succeeded().json();
        assertEquals(400, hours(plan, 0).get(0).getAsInt());
        assertEquals(500, hours(plan, 1).get(0).getAsInt());
        assertEquals(
                1100,
                plan.getAsJsonArray("phases")
                        .get(1)
                        .getAsJsonObject()
                        .get("available")
                        .getAsInt());
        assertTrue(hours(plan, 0).get(1).getAsInt() > hours(plan, 1).get(1).getAsInt() + 50);
        assertEquals(3000, plan.get("hours").getAsInt());
    }

    @Test
    void recordingAgainCorrectsThePhase() throws IOException, InputException {
        String warnings = run("record", model, file("a.csv", "module,hours,failures\nStore,500,12\n"), "--phase", 1)
                .succeeded()
                .err();
        assertTrue(warnings.contains("\"Front end\""), warnings);
        run("record", model, file("b.csv", "module,hours,failures\nStore,450,13\n"), "--phase", 1)
                .succeeded();
        assertEquals(1, modules().get(1).getObservations().size());
        assertEquals(13, modules().get(1).getObservations().get(0).getFailures());
    }

    @Test
    void aRefusedRecordLeavesTheModelAsItWas() throws IOException {
        String before = Files.readString(model);
        Path good = file("good.csv", "module,hours,failures\nStore,500,12\n");
        run("record", model, good, "--phase", 2).failed(1, "m.trda", "Phase 1 is still open");
        run("record", model, good, "--phase", 4).failed(1, "no phase 4");
        run("record", model, good).failed(2, "--phase");
        run("record", good, model, "--phase", 1).failed(1, "must be a .trda file");
        run("record", model, file("c.csv", "module,hours,failures\nStore,5,1\nShop,5,1\n"), "--phase", 1)
                .failed(1, "no module \"Shop\"", "\"Front end\"");
        run("record", model, file("d.csv", "module,hours,failures\nStore,0,3\n"), "--phase", 1)
                .failed(1, "no hours");
        assertEquals(before, Files.readString(model));
    }

    @Test
    void keepOpenStoresResultsThatDoNotCountYet() throws IOException, InputException {
        JsonObject json = run(
                        "record", model, file("Store.csv", HALVING), "--phase", 1, "--keep-open", "--format", "json")
                .succeeded()
                .json();
        JsonObject store = json.getAsJsonArray("modules").get(0).getAsJsonObject();
        assertEquals(50, store.getAsJsonObject("parameters").get("a").getAsDouble());
        assertEquals(4, modules().get(1).getObservations().size());
        assertFalse(ModelFiles.read(model).getPhases().get(0).isClosed());
    }

    @Test
    void historyKeepsThePriorUnlessToldToAdoptTheFit() throws IOException, InputException {
        Path log = file("bugs_store_2024.csv", HALVING);
        run("history", model, log).succeeded();
        assertEquals(50, modules().get(1).getA());
        assertEquals(4, modules().get(1).getObservations().size());
        run("history", model, log, "--adopt").succeeded();
        assertEquals(320, modules().get(1).getA(), 1e-3);
        assertEquals(4, modules().get(1).getObservations().size());
    }

    @Test
    void historyAddsModulesOnlyWhenAsked() throws IOException, InputException {
        Path log = file("cache.csv", HALVING);
        run("history", model, log).failed(1, "no module \"cache\"", "--create");
        run("history", model, log, "--create").succeeded();
        assertEquals("cache", modules().get(2).getName());
        run("allocate", model).succeeded();
    }
}
