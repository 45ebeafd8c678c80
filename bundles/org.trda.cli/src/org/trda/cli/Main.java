package org.trda.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.trda.cli.discover.DiscoverCommand;
import org.trda.cli.experiment.ExperimentCommand;
import org.trda.cli.fit.FitCommand;
import org.trda.cli.options.UsageException;
import org.trda.cli.output.TextTable;
import org.trda.cli.plan.AllocateCommand;
import org.trda.cli.plan.ReportCommand;
import org.trda.cli.plan.ValidateCommand;
import org.trda.cli.progress.HistoryCommand;
import org.trda.cli.progress.RecordCommand;
import org.trda.core.text.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Results go to standard output, everything else to standard error, both in UTF-8. */
@Command(
        name = "trda",
        description = "Decides which module gets how many test hours in each phase.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Version.class,
        footer = {
            "",
            "'trda ide [FILE|FOLDER...]' opens the workbench. 'trda COMMAND --help' lists a command's options.",
            "In a checkout, './trda test', './trda package' and './trda bench' check, package and measure.",
            "Exit status: 0 done, 1 bad input or a goal that cannot be met, 2 wrong usage."
        })
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            DiscoverCommand.class,
            AllocateCommand.class,
            ValidateCommand.class,
            ReportCommand.class,
            FitCommand.class,
            HistoryCommand.class,
            RecordCommand.class,
            ExperimentCommand.class);

    /** The exit status for bad input, or a goal that cannot be met. */
    private static final int FAILED = ExitCode.SOFTWARE;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    private boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    private boolean debug;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(
                new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
                arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        CommandLine line = withCommands(new CommandLine(main), arguments)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((wrong, given) -> wrongUsage(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> failure instanceof UsageException
                        ? wrongUsage(new ParameterException(command, failure.getMessage()), err)
                        : main.failed(failure, err));
        try {
            int status = line.execute(arguments);
            if (out.checkError() || System.out.checkError() && !isPipe()) {
                err.println("trda: the result could not be written to standard output.");
                return FAILED;
            }
            return status;
        } catch (OutOfMemoryError | StackOverflowError e) {
            return main.failed(e, err);
        } finally {
            err.flush();
        }
    }

    /** Reading every command's options slows the start, so a command that is named comes alone. */
    private static CommandLine withCommands(CommandLine line, String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0 && arguments[0].equals(nameOf(command)))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    private static String nameOf(Class<?> command) {
        return Objects.requireNonNull(command.getAnnotation(Command.class)).name();
    }

    /** A pipe fails when its reader has seen enough, as head has. That is no error, and a full disk is. */
    @SuppressWarnings("resource") // Standard output stays open.
    private static boolean isPipe() {
        FileChannel output = new FileOutputStream(FileDescriptor.out).getChannel();
        try {
            output.position();
            // Windows gives a pipe a position, but cannot flush one that is broken.
            if (File.separatorChar == '\\') {
                output.force(false);
            }
            return false;
        } catch (IOException notSeekable) {
            return true;
        }
    }

    private static int wrongUsage(ParameterException wrong, PrintWriter err) {
        CommandLine command = wrong.getCommandLine();
        if (command.getParent() == null && !(wrong instanceof UnmatchedArgumentException)) {
            command.usage(err);
        } else {
            err.println(wrong.getMessage());
            UnmatchedArgumentException.printSuggestions(wrong, err);
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitCode.USAGE;
    }

    private int failed(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException bad) {
            bad.problems().forEach(problem -> err.println(TextTable.printable(problem)));
        } else if (failure instanceof OutOfMemoryError) {
            err.println("trda: out of memory. Give Java a larger heap, or split the model.");
        } else {
            err.println("trda: internal error: " + failure + (debug ? "" : " Run again with --debug for the details."));
        }
        if (debug) {
            failure.printStackTrace(err);
        }
        return FAILED;
    }
}
