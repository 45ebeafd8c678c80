package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCommandTest {
    private static double reliability(JsonObject result, String source) {
        return result.getAsJsonObject(source).get("reliability").getAsDouble();
    }

    @Test
    void ranksTheSolversUnderTheBoundAndWritesTheirParetoSets(@TempDir Path folder) throws IOException {
        Path pareto = folder.resolve("pareto.csv");
        JsonObject all = CommandLines.run("experiment", "--draws", 1, "--format", "json", "--pareto", pareto)
                .succeeded()
                .json();
        List<JsonObject> results = all.getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertEquals(
                List.of(1, 3, 5, 8, 10),
                results.stream().map(result -> result.get("phases").getAsInt()).toList());
        for (JsonObject result : results) {
            assertTrue(reliability(result, "de") <= reliability(result, "optimal"));
            assertTrue(reliability(result, "optimal")
                    <= result.get("reliabilityBound").getAsDouble());
            assertEquals(reliability(results.getFirst(), "optimal"), reliability(result, "optimal"));
        }
        assertTrue(reliability(results.getLast(), "paper")
                > all.get("kindestReliabilityBound").getAsDouble());

        List<String> lines = Files.readAllLines(pareto);
        assertTrue(lines.getFirst().startsWith("phases,seed,solver,reliability,cost,hours,M1_1,M2_1,"));
        assertTrue(lines.stream().anyMatch(line -> line.startsWith("10,1,de,")));
        assertTrue(
                lines.stream().filter(line -> line.startsWith("1,1,optimal,")).count() > 90);
    }

    @Test
    void refusesWrongOptionsBeforeItRuns() {
        CommandLines.run("experiment", "--draws", 0).failed(2, "--draws");
        CommandLines.run("experiment", "--pareto", "model.trda").failed(2, ".csv");
    }
}
