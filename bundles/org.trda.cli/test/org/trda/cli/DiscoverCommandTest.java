package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.cli.CommandLines.run;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoverCommandTest {
    private Path code;
    private Path model;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        code = temp.resolve("my shop");
        model = temp.resolve("shop.trda");
        source("core/a.c", 300);
        source("web/b.c", 100);
    }

    private void source(String path, int lines) throws IOException {
        Files.createDirectories(code.resolve(path).getParent());
        Files.writeString(code.resolve(path), "work();\n".repeat(lines));
    }

    @Test
    void theLastReleaseGivesTheScale() {
        JsonObject json = run("discover", code, "--tested", 400, "--found", 30, "--escaped", 10, "--format", "json")
                .succeeded()
                .json();

        JsonObject core = json.getAsJsonArray("modules").get(0).getAsJsonObject();
        assertTrue(json.get("commit").isJsonNull());
        assertEquals("core", core.get("path").getAsString());
        assertEquals(0.3, core.get("size").getAsDouble());
        assertEquals(30, core.get("a").getAsDouble(), 1e-9);
        assertEquals(Math.log(4) / 300, core.get("b").getAsDouble(), 1e-12);
        assertEquals("75% of the code", core.get("reason").getAsString());
    }

    @Test
    void withoutItOnlyTheSharesMeanAnything() {
        String text = run("discover", code).succeeded().out();

        assertTrue(text.contains("Only the shares mean anything") && text.contains("75.0%  75% of the code"), text);
    }

    @Test
    void anUpdateFindsTheCodeAndTheExclusionsAgain() throws IOException {
        run("discover", code, "--exclude", "web", "-o", model).succeeded();
        source("till/c.c", 100);

        String text = run("discover", "--update", model).succeeded().out();

        assertTrue(text.contains("till    Added"), text);
        assertFalse(text.contains("web"), text);
        run("allocate", model, "--budget", 100).succeeded();
    }

    @Test
    void aNewModelDoesNotReplaceOneWithRecords() throws IOException {
        run("allocate", code, "--budget", 100, "--phases", 2, "-o", model).succeeded();
        Path results = Files.writeString(code.resolve("results.csv"), "module,hours,failures\ncore,40,9\nweb,10,2\n");
        run("record", model, results, "--phase", 1).succeeded();
        source("web/new.c", 40);

        run("discover", code, "-o", model).failed(1, "--update");
        JsonObject change = run("discover", code, "--update", model, "--format", "json")
                .succeeded()
                .json()
                .getAsJsonArray("changes")
                .get(0)
                .getAsJsonObject();

        assertEquals("web", change.get("name").getAsString());
        assertEquals(10, change.get("newFaults").getAsDouble(), 1e-9);
    }

    @Test
    void refusesBadInputAndSavesNothing() {
        run("discover").failed(2, "Give the folder");
        run("discover", code.resolve("absent"), "-o", model).failed(1, "no such folder");
        run("discover", code, "--tested", 10).failed(2, "all three");
        run("discover", code, "--tested", 10, "--found", 0, "--escaped", 1).failed(2, "at least 1");
        run("discover", code, "--by", "file").failed(2, "--by");
        run("discover", code, "-o", "plan.csv").failed(2, ".trda");
        run("discover", code, "--update", model).failed(1, "shop.trda");
        assertFalse(Files.exists(model));
    }
}
