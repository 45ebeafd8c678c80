package org.trda.cli.plan;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.cli.options.ModelSource;
import org.trda.cli.options.TableOptions;
import org.trda.cli.output.Format;
import org.trda.cli.output.Json;
import org.trda.cli.output.TextTable;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Csv;
import org.trda.model.SystemModel;
import org.trda.model.planning.InputDigest;
import org.trda.model.planning.Problems;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "validate", description = "Report the problems of models and module tables.")
@NonNullByDefault({})
public final class ValidateCommand implements Callable<Integer> {
    private record Verdict(Path file, List<String> errors, List<String> warnings) {}

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .trda model or a module table.")
    private List<Path> files;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The form of the output. Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private TableOptions tableOptions;

    @Override
    public Integer call() {
        List<Verdict> verdicts = files.stream().map(this::check).toList();
        PrintWriter out = spec.commandLine().getOut();
        switch (format) {
            case TABLE -> verdicts.forEach(verdict -> print(verdict, out));
            case CSV -> out.print(csv(verdicts));
            case JSON -> out.println(json(verdicts));
        }
        return verdicts.stream().allMatch(verdict -> verdict.errors().isEmpty()) ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private Verdict check(Path file) {
        Verdict verdict = new Verdict(file, new ArrayList<>(), new ArrayList<>());
        try {
            SystemModel model = ModelSource.read(file, tableOptions, verdict.warnings()::add);
            for (Finding finding : ModelValidator.validate(model)) {
                // A table has no phases of its own to hold a module's first one against.
                if (finding.isError() || !ModelSource.isTable(file)) {
                    (finding.isError() ? verdict.errors() : verdict.warnings()).add(file + ": " + finding.describe());
                }
            }
            if (InputDigest.isOutOfDate(model)) {
                verdict.warnings().add(file + ": The plan is out of date. Allocate again.");
            }
            // A table has no budget of its own to hold its limits against.
            if (verdict.errors().isEmpty() && !ModelSource.isTable(file)) {
                Feasibility.smallestPlan(Problems.of(model));
            }
        } catch (InputException e) {
            verdict.errors().addAll(e.problems());
        } catch (NoPlanException e) {
            verdict.warnings().add(file + ": " + e.getMessage());
        }
        return verdict;
    }

    private static void print(Verdict verdict, PrintWriter out) {
        verdict.errors().forEach(error -> out.println("error: " + TextTable.printable(error)));
        verdict.warnings().forEach(warning -> out.println("warning: " + TextTable.printable(warning)));
        if (verdict.errors().isEmpty()) {
            out.println(TextTable.printable(verdict.file() + ": valid"));
        }
    }

    private static String csv(List<Verdict> verdicts) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("file", "severity", "message"));
        for (Verdict verdict : verdicts) {
            verdict.errors().forEach(error -> rows.add(List.of(verdict.file().toString(), "error", error)));
            verdict.warnings()
                    .forEach(warning -> rows.add(List.of(verdict.file().toString(), "warning", warning)));
        }
        return Csv.write(rows);
    }

    private static String json(List<Verdict> verdicts) {
        JsonArray entries = new JsonArray();
        for (Verdict verdict : verdicts) {
            JsonObject entry = new JsonObject();
            entry.addProperty("file", verdict.file().toString());
            entry.addProperty("valid", verdict.errors().isEmpty());
            entry.add("errors", Json.strings(verdict.errors()));
            entry.add("warnings", Json.strings(verdict.warnings()));
            entries.add(entry);
        }
        JsonObject result = new JsonObject();
        result.add("files", entries);
        return Json.text(result);
    }
}
