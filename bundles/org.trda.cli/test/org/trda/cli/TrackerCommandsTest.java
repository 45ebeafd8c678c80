package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.cli.CommandLines.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.cli.CommandLines.Result;
import org.trda.core.text.InputException;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Tables;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.NewCode;
import org.trda.model.progress.Recording;

/** The commands history and record on a synthetic export, week after week and phase after phase. */
class TrackerCommandsTest {
    /** Phase 1 runs from Monday 4 March to Friday 15 March, and phase 2 to 29 March. */
    private static final String EXPORT = """
            Issue key,Issue Type,Priority,Created,Components
            S-1,Bug,High,2024-02-26,Sign-in
            S-2,Bug,High,2024-03-04,Sign-in
            S-3,Bug,Low,2024-03-09,OAuth
            S-4,Story,High,2024-03-11,Search
            S-5,Bug,High,2024-03-15,search
            S-6,Bug,High,2024-03-16,Search
            S-7,Bug,High,2024-03-29,Handbook
            """;

    private Path folder = Path.of("");
    private Path model = Path.of("");
    private Path export = Path.of("");

    @BeforeEach
    void writeFiles(@TempDir Path temporary) throws IOException {
        folder = temporary;
        model = folder.resolve("m.trda");
        export = file("export.csv", EXPORT);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void plan(Object... options) throws IOException {
        Path table = file("modules.csv", "module,a,b\nLogin,50,0.005\nSearch,40,0.004\nMail,30,0.006\n");
        Object[] line = {"allocate", table, "--budget", 1000, "--phases", 2, "-o", model};
        run(Stream.concat(Stream.of(line), Stream.of(options)).toArray()).succeeded();
    }

    private void planWithDates() throws IOException {
        plan("--phase-dates", "2024-03-04,2024-03-15,2024-03-29");
    }

    private List<SoftwareModule> modules() throws InputException {
        return Models.modules(ModelFiles.read(model));
    }

    private List<Long> failures(int phase) throws InputException {
        return modules().stream()
                .map(module -> (long) Estimates.failuresInPhase(module, phase))
                .toList();
    }

    private List<Double> hours(int phase) throws InputException {
        return modules().stream()
                .map(module -> Estimates.hoursInPhase(module, phase))
                .toList();
    }

    private List<Double> planned(int phase) throws InputException {
        return modules().stream()
                .map(module -> (double) Recording.plannedHours(module, phase))
                .toList();
    }

    @Test
    void anExportIsCutIntoPhasesThatSpentTheirPlannedHours() throws IOException, InputException {
        planWithDates();
        run("record", model, export, "--phase", 1).failed(1, "no module \"Sign-in\", \"OAuth\".", "--map");
        Result first = run("record", model, export, "--phase", 1, "--map", "Sign-in,OAuth=login")
                .succeeded();
        assertEquals(List.of(2L, 1L, 0L), failures(1));
        assertEquals(planned(1), hours(1));
        assertTrue(first.err().contains("Read 7 rows from Jira, counted 3"), first.err());
        assertTrue(first.err().contains("No bug is of \"Mail\""), first.err());

        run("record", model, export, "--phase", 2, "--map", "*=").succeeded();
        assertEquals(List.of(0L, 1L, 0L), failures(2));
        assertEquals(planned(2), hours(2));
    }

    @Test
    void hoursPerDayCountOnTheModelsWorkingDays() throws IOException, InputException {
        planWithDates();
        run("record", model, export, "--phase", 1, "--map", "*=Login", "--hours-per-day", 6)
                .succeeded();
        assertEquals(List.of(60.0, 60.0, 60.0), hours(1));
    }

    @Test
    void halfAPhaseHasHalfItsHours() throws IOException, InputException {
        planWithDates();
        run("record", model, export, "--phase", 1, "--map", "*=Login", "--to", "2024-03-08", "--keep-open")
                .succeeded();
        assertEquals(planned(1).stream().map(hours -> hours / 2).toList(), hours(1));
        assertEquals(List.of(1L, 0L, 0L), failures(1));
    }

    @Test
    void bugsOfAModuleWithoutHoursAreLeftOutWithAWord() throws IOException, InputException {
        plan("--phase-dates", "2024-03-04,2024-03-15,2024-03-29", "--pin", "Search:1=0");
        Result result =
                run("record", model, export, "--phase", 1, "--map", "*=Login").succeeded();
        assertEquals(List.of(2L, 0L, 0L), failures(1));
        assertTrue(result.err().contains("1 of a module with no planned hours (Search)"), result.err());
    }

    @Test
    void aHistoryEndsBeforeTheFirstPhase() throws IOException, InputException {
        planWithDates();
        run("history", model, export, "--hours-per-day", 8, "--map", "Sign-in=Login")
                .succeeded();
        assertEquals(List.of(1L, 0L, 0L), failures(Estimates.HISTORY));
        assertEquals(40, hours(Estimates.HISTORY).getFirst());
    }

    @Test
    void aDiaryOfHoursIsCutByItsDatesToo() throws IOException, InputException {
        planWithDates();
        Path diary = file(
                "diary.csv",
                "Date,Module,Hours,Total failures\n2024-03-14,Mail,7,4\n2024-03-15,Mail,5,6\n2024-03-18,Mail,3,7\n");
        run("record", model, diary, "--phase", 1).succeeded();
        run("record", model, diary, "--phase", 2).succeeded();
        assertEquals(List.of(12.0, 3.0), List.of(hours(1).getLast(), hours(2).getLast()));
        assertEquals(List.of(6L, 1L), List.of(failures(1).getLast(), failures(2).getLast()));
    }

    @Test
    void nextWeeksExportNeedsNoOptions() throws IOException, InputException {
        plan();
        run(
                        "history",
                        model,
                        export,
                        "--hours-per-day",
                        4,
                        "--working-days",
                        "mon-fri",
                        "--where",
                        "Priority!=Low",
                        "--map",
                        "Sign-in,OAuth=Login",
                        "--map",
                        "Handbook=")
                .succeeded();
        assertEquals(List.of(2L, 2L, 0L), failures(Estimates.HISTORY));
        Path next = file("next.csv", EXPORT + "S-8,Bug,High,2024-04-05,OAuth\nS-9,Bug,Low,2024-04-05,OAuth\n");
        Result again = run("history", model, next).succeeded();
        assertEquals(List.of(3L, 2L, 0L), failures(Estimates.HISTORY));
        assertEquals(30 * 4, hours(Estimates.HISTORY).getFirst());
        assertTrue(again.err().contains("As last time: --hours-per-day 4 --working-days mon-fri --where"), again.err());

        run("history", model, next, "--map", "OAuth=Mail").succeeded();
        assertEquals(List.of(2L, 2L, 1L), failures(Estimates.HISTORY));
        assertEquals(List.of("Sign-in"), modules().getFirst().getComponents());
        run("history", model, next, "--afresh").failed(1, "--hours-per-day");
    }

    @Test
    void aPhaseWithoutDatesTakesEveryRowAndSaysSo() throws IOException, InputException {
        plan();
        Path blanks = file("blanks.csv", EXPORT.replace("High,2024-03-1", ",2024-03-1"));
        String err = run(
                        "record",
                        model,
                        blanks,
                        "--phase",
                        1,
                        "--hours-per-day",
                        8,
                        "--map",
                        "*=",
                        "--where",
                        "Priority=Low,")
                .succeeded()
                .err();
        assertTrue(err.contains("Phase 1 has no dates"), err);
        run("record", model, blanks, "--phase", 2).succeeded();
        assertEquals(List.of(0L, 2L, 0L), failures(2));
    }

    @Test
    void aRawExportLeadsToAPlanAndItsModulesMayBeRenamed() throws IOException, InputException {
        run("history", model, export, "--hours-per-day", 8).succeeded();
        assertEquals(
                200,
                run("allocate", model, "--budget", 200, "--format", "json")
                        .json()
                        .get("hours")
                        .getAsInt());
        SystemModel renamed = ModelFiles.read(model);
        Models.modules(renamed).getFirst().setName("Login");
        ModelFiles.write(renamed, model);
        run("history", model, export).succeeded();
        assertEquals(List.of(2L, 1L, 2L, 1L), failures(Estimates.HISTORY));
        String moved = run("history", model, export, "--map", "OAuth=Login")
                .succeeded()
                .err();
        assertTrue(moved.contains("\"OAuth\", whose earlier history stays"), moved);
    }

    @Test
    void newFaultsAreRecordedBesideTheResultsOrAlone() throws IOException, InputException {
        plan();
        run("record", model, file("a.csv", "Module,New faults\nMail,2.5\n"), "--phase", 1, "--keep-open")
                .succeeded();
        assertFalse(Recording.isRecorded(modules().getLast(), 1));
        run(
                        "record",
                        model,
                        file("b.csv", "Module,Hours,Failures,New faults\nLogin,90,7,4\nMail,50,1,\n"),
                        "--phase",
                        1)
                .succeeded();
        assertEquals(List.of(7L, 0L, 1L), failures(1));
        assertEquals(
                List.of(4.0, 0.0, 2.5),
                modules().stream().map(module -> NewCode.faults(module, 1)).toList());
        run("record", model, file("c.csv", "Module,Hours,Failures,New faults\nLogin,9,7,-4\n"), "--phase", 2)
                .failed(1, "row 2", "negative");
    }

    @Test
    void theWorkbooksSheetIsReadBackOnceItIsFilledIn() throws IOException, InputException {
        planWithDates();
        Path workbook = folder.resolve("plan.xlsx");
        run("report", model, "-o", workbook).succeeded();
        run("record", model, workbook, "--phase", 1).failed(1, "sheet \"Results\"", "No row has data for phase 1");

        List<Row> blank = Tables.read(workbook, new ReadOptions(null, null, "Results"))
                .getFirst()
                .rows();
        Map<String, String> entries = Map.of("1,Login", "120,9,3", "1,Search", ",4,", "2,Mail", "1,1,1");
        String filled = blank.stream()
                .map(row -> {
                    String start = row.text(0) + "," + row.text(1);
                    return start + "," + row.text(2) + ","
                            + entries.getOrDefault(start, row.text(3) + "," + row.text(4) + "," + row.text(5));
                })
                .collect(Collectors.joining("\n"));
        run("record", model, file("results.csv", filled), "--phase", 1).succeeded();
        assertEquals(List.of(120.0, planned(1).get(1), 0.0), hours(1));
        assertEquals(List.of(9L, 4L, 0L), failures(1));
        assertEquals(3, NewCode.faults(modules().getFirst(), 1));
    }
}
