package org.trda.cli.plan;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.cli.options.ModelSource;
import org.trda.cli.options.TableOptions;
import org.trda.cli.options.UsageException;
import org.trda.cli.output.TextTable;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.modules.ModuleExport;
import org.trda.exchange.report.Report;
import org.trda.exchange.report.ReportFiles;
import org.trda.exchange.report.ReportFormat;
import org.trda.model.SystemModel;
import org.trda.model.file.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Write a model's plan as an HTML page, a workbook or CSV, or its modules as a table.",
            "A model with no plan is allocated for the report. The model's file is never changed."
        })
@NonNullByDefault({})
public final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "A .trda model. With --modules, also a module table.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .html, .xlsx or .csv.")
    private Path output;

    @Option(names = "--replan", description = "Allocate afresh for the report, in place of the saved plan.")
    private boolean replan;

    @Option(names = "--modules", description = "Write the module table, which can be imported again: .xlsx or .csv.")
    private boolean modules;

    @Mixin
    private TableOptions tableOptions;

    @Override
    public Integer call() throws InputException, UsageException {
        ReportFormat format = ReportFormat.of(output)
                .orElseThrow(() -> new UsageException("The name after -o must end in .html, .xlsx or .csv."));
        if (modules && (replan || format == ReportFormat.HTML)) {
            throw new UsageException(
                    replan ? "--replan has no use with --modules." : "--modules writes .xlsx or .csv, not .html.");
        }
        ReportFiles.refuseSame(file, output);
        SystemModel model = ModelSource.read(file, tableOptions, warning -> tell("warning: " + warning));
        AtomicFiles.write(output, modules ? moduleTable(model, format) : report(model, format));
        tell("Wrote " + output);
        return ExitCode.OK;
    }

    private byte[] moduleTable(SystemModel model, ReportFormat format) {
        ModuleExport table = ModuleExport.of(model);
        table.losses().forEach(loss -> tell("warning: " + file + ": " + loss));
        if (!ModelSource.isTable(file)) {
            tell("note: A module table holds the structure and the modules, but no budget, phases, goal or plan.");
        }
        return format == ReportFormat.XLSX ? table.toXlsx() : table.toCsv();
    }

    private byte[] report(SystemModel model, ReportFormat format) throws InputException {
        if (ModelSource.isTable(file)) {
            throw new InputException(file + ": A module table has no budget, and so no plan. Make a model of it first:"
                    + " trda allocate FILE --budget HOURS -o MODEL.trda");
        }
        Report report = Report.of(model, file.toString(), replan, Progress.NONE);
        if (model.getAllocation() == null) {
            tell("note: " + file + " has no plan yet, so one was worked out for the report. The model is unchanged.");
        }
        if (report.plan().outOfDate()) {
            tell("warning: " + file + ": The plan is out of date: the model has changed since it was made."
                    + " Add --replan for a fresh one, or save one with 'trda allocate -o'.");
        }
        report.plan().shortfallSentence().ifPresent(sentence -> tell("warning: " + file + ": " + sentence));
        return format.write(report, Progress.NONE);
    }

    private void tell(String line) {
        spec.commandLine().getErr().println(TextTable.printable(line));
    }
}
