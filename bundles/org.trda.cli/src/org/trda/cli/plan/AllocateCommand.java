package org.trda.cli.plan;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.cli.discover.DiscoveryOptions;
import org.trda.cli.options.ModelSource;
import org.trda.cli.options.OptionValues;
import org.trda.cli.options.TableOptions;
import org.trda.cli.options.UsageException;
import org.trda.cli.output.Format;
import org.trda.cli.output.TextTable;
import org.trda.core.problem.Limits;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.report.PlanCsv;
import org.trda.model.SystemModel;
import org.trda.model.file.ModelFiles;
import org.trda.model.planning.AllocationResult;
import org.trda.model.planning.Allocator;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.PlanChanges;
import org.trda.model.validation.ModelValidator;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "allocate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Plan each module's test hours in each phase.",
            "Options override the model's own settings. With no target, the goal is the highest reliability; for a folder of code, the fewest faults left."
        })
@NonNullByDefault({})
public final class AllocateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "A .trda model, a module table (CSV, TSV, xlsx, xls or ods), or a folder of code.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.trda",
            description = "Save the annotated model, which may be FILE itself.")
    private Path output;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The form of the output. Default: table.")
    private Format format = Format.TABLE;

    @Option(
            names = "--front",
            paramLabel = "N",
            description = "Also list up to N plans that trade reliability for cost.")
    private String front;

    @Mixin
    private BudgetOptions budgetOptions;

    @Mixin
    private PinOptions pinOptions;

    @Mixin
    private SettingOptions settingOptions;

    @Mixin
    private TableOptions tableOptions;

    @Mixin
    private DiscoveryOptions discoveryOptions;

    @Override
    public Integer call() throws InputException, UsageException {
        PrintWriter err = spec.commandLine().getErr();
        int frontSize = front == null ? 0 : (int) OptionValues.whole("--front", front, 1, Limits.FRONT_PLANS);
        if (output != null && !ModelFiles.hasModelExtension(output)) {
            throw new UsageException(
                    "-o saves a model, so its name must end in .trda. 'trda report' writes other forms.");
        }
        SystemModel model = read(err);
        budgetOptions.applyTo(model, Files.isDirectory(file) || ModelSource.isTable(file));
        settingOptions.applyTo(model);
        pinOptions.applyTo(model);
        ModelValidator.requireValid(model, file.toString());

        AllocationResult result = allocate(model, frontSize);
        result.applyTo(model);
        ModelValidator.validate(model)
                .forEach(warning -> err.println("warning: " + TextTable.printable(file + ": " + warning.describe())));
        if (output != null) {
            ModelFiles.write(model, output);
            err.println("Saved " + output);
        }
        PlanView plan = result.view();
        print(model, plan, result);
        spec.commandLine().getOut().flush();
        remark(plan, err);
        return plan.shortfall().isPresent() ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    /** A table has its cautions above it. Only the command line knows the options that act on them. */
    private void remark(PlanView plan, PrintWriter err) {
        if (format != Format.TABLE) {
            PlanText.cautions(plan).forEach(caution -> err.println("warning: " + TextTable.printable(caution)));
        }
        plan.notes().stream()
                .filter(note -> !plan.basis().warnings().contains(note))
                .forEach(note -> err.println("note: " + TextTable.printable(note)));
        if (!plan.basis().scaled()) {
            err.println("note: " + (Files.isDirectory(file) ? "Give" : "Run 'trda discover --update' with")
                    + " the last release's figures as --tested HOURS --found N --escaped N.");
        }
        if (plan.couldProveMore()) {
            err.println("note: To work harder on the proof, add --effort thorough.");
        }
        plan.shortfallSentence().ifPresent(sentence -> err.println(file + ": " + sentence));
    }

    private SystemModel read(PrintWriter err) throws InputException, UsageException {
        if (Files.isDirectory(file)) {
            budgetOptions.requireHours("A folder of code");
            return discoveryOptions.model(file, output, note -> err.println("note: " + TextTable.printable(note)));
        }
        SystemModel model = ModelSource.read(
                file, tableOptions, warning -> err.println("warning: " + TextTable.printable(warning)));
        discoveryOptions.requireUnused();
        if (ModelSource.isTable(file)) {
            budgetOptions.requireHours("A module table");
        }
        return model;
    }

    private AllocationResult allocate(SystemModel model, int frontSize) throws InputException {
        try {
            return Allocator.allocate(model, frontSize, Progress.NONE);
        } catch (NoPlanException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private void print(SystemModel model, PlanView plan, AllocationResult result) {
        PrintWriter out = spec.commandLine().getOut();
        FrontRows frontRows = new FrontRows(plan, result.solution().front());
        List<PlanChanges.Change> changes = PlanChanges.of(model);
        switch (format) {
            case TABLE -> out.print(PlanText.of(plan, changes, frontRows));
            case CSV -> out.print(front == null ? PlanCsv.of(plan) : frontRows.csv());
            case JSON -> out.println(PlanJson.of(plan, changes, model.getSolver(), result.solveSeconds(), frontRows));
        }
    }
}
