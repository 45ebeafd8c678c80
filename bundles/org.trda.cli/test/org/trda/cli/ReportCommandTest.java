package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.cli.CommandLines.run;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.NewCode;

class ReportCommandTest {
    private static final String TABLE =
            "subsystem,module,a,b\nGate,gate,32,0.006\nStore,main,260,0.0007\nStore,spare,310,0.0005\n";

    private final Path folder;
    private final Path table;
    private final Path model;
    private final String printedPlan;

    ReportCommandTest(@TempDir Path folder) throws Exception {
        this.folder = folder;
        table = Files.writeString(folder.resolve("shop.csv"), TABLE);
        model = folder.resolve("shop.trda");
        printedPlan = run("allocate", table, "--budget", 9000, "--phases", 2, "--format", "csv", "-o", model)
                .succeeded()
                .out();
    }

    @Test
    void theExtensionChoosesTheForm() throws Exception {
        assertEquals(printedPlan, Files.readString(report("plan.csv")));
        assertTrue(Files.readString(report("plan.HTML")).startsWith("<!DOCTYPE html>"));
        assertEquals(
                printedPlan,
                run("allocate", report("plan.xlsx"), "--budget", 9000, "--phases", 2, "--format", "csv")
                        .succeeded()
                        .out());
        run("report", model, "-o", folder.resolve("plan.pdf")).failed(2, ".html, .xlsx or .csv");
    }

    @Test
    void aModelWithNoPlanIsAllocatedButNotChanged() throws Exception {
        SystemModel unplanned = ModelFiles.read(model);
        unplanned.setAllocation(null);
        ModelFiles.write(unplanned, model);
        byte[] before = Files.readAllBytes(model);
        assertTrue(run("report", model, "-o", folder.resolve("plan.csv"))
                .succeeded()
                .err()
                .contains("has no plan yet"));
        assertEquals(printedPlan, Files.readString(folder.resolve("plan.csv")));
        assertArrayEquals(before, Files.readAllBytes(model));
    }

    @Test
    void anOutOfDatePlanIsNamedOrMadeAfresh() throws Exception {
        SystemModel changed = ModelFiles.read(model);
        changed.setMissionTime(50);
        ModelFiles.write(changed, model);
        Path out = folder.resolve("plan.csv");
        assertTrue(run("report", model, "-o", out).succeeded().err().contains("out of date"));
        assertFalse(
                run("report", model, "-o", out, "--replan").succeeded().err().contains("out of date"));
        assertEquals(run("allocate", model, "--format", "csv").out(), Files.readString(out));
    }

    @Test
    void theModuleTableComesBackAsItWent() throws Exception {
        run("report", model, "--modules", "-o", folder.resolve("back.csv")).succeeded();
        assertEquals(TABLE, Files.readString(folder.resolve("back.csv")));
        run("report", model, "--modules", "-o", folder.resolve("back.html")).failed(2, "--modules");
    }

    @Test
    void aRefusalLeavesFilesAsTheyWere() throws Exception {
        run("report", table, "--modules", "-o", folder.resolve("./shop.csv")).failed(1, "This is the input");
        run("report", table, "-o", folder.resolve("plan.html")).failed(1, "no budget", "trda allocate");
        Files.writeString(model, "<broken");
        run("report", model, "-o", table).failed(1, "shop.trda");
        assertEquals(TABLE, Files.readString(table));
    }

    @Test
    void optionsSettleWhatATableLeavesOpen() throws Exception {
        Files.write(table, "module;a;b\nХранилище;1.250;1\n".getBytes("windows-1251"));
        Path out = folder.resolve("clean.csv");
        run("report", table, "--modules", "-o", out).failed(1, "--encoding");
        run("report", table, "--modules", "-o", out, "--encoding", "windows-1251")
                .failed(1, "row 2, column B", "--decimal");
        run("report", table, "--modules", "-o", out, "--encoding", "windows-1251", "--decimal", "comma")
                .succeeded();
        assertTrue(Files.readString(out).endsWith("Хранилище,1250,1\n"));
        run("report", table, "--modules", "-o", out, "--encoding", "runes").failed(2, "no known encoding");
    }

    private Path report(String name) {
        run("report", model, "-o", folder.resolve(name)).succeeded();
        return folder.resolve(name);
    }

    @Test
    void theWorkbooksSheetOfResultsIsReadBack() throws Exception {
        Path workbook = report("plan.xlsx");
        try (FileSystem parts = FileSystems.newFileSystem(workbook)) {
            Path results = parts.getPath("xl/worksheets/sheet5.xml");
            String sheet = Files.readString(results);
            for (Map.Entry<String, Integer> cell :
                    Map.of("D2", 310, "E2", 21, "F2", 4, "E3", 55).entrySet()) {
                sheet = sheet.replaceFirst(
                        "<c r=\"" + cell.getKey() + "\"[^>]*?(/>|></c>)",
                        "<c r=\"" + cell.getKey() + "\"><v>" + cell.getValue() + "</v></c>");
            }
            Files.writeString(results, sheet);
        }

        run("record", model, workbook, "--phase", 1).succeeded();

        List<SoftwareModule> modules = Models.modules(ModelFiles.read(model));
        assertEquals(
                List.of(310.0, (double) modules.get(1).getPlannedHours().getFirst(), 0.0),
                modules.stream()
                        .map(module -> Estimates.hoursInPhase(module, 1))
                        .toList());
        assertEquals(
                List.of(21L, 55L, 0L),
                modules.stream()
                        .map(module -> Estimates.failuresInPhase(module, 1))
                        .toList());
        assertEquals(4, NewCode.faults(modules.getFirst(), 1));
    }
}
