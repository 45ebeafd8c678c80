package org.trda.product.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Does the part of Eclipse's native launcher that a script cannot do well: it starts the workbench again when that asks
 * for it, in the workspace that it names. Arguments: the installation, the workspace, and the files to open.
 */
public final class RestartLoop {
    /** The exit codes EXIT_RESTART and EXIT_RELAUNCH of IApplication. */
    private static final Set<Integer> AGAIN = Set.of(23, 24);

    private static final String WORKSPACE_FLAG = "-data";
    private static final Pattern OPTION = Pattern.compile("(?:[^\\s\"]+|\"[^\"]*\")+");
    private static final String SYSTEM = System.getProperty("os.name");

    /** A browser that the workbench started can keep its output open. */
    private static final long OUTPUT_GRACE_MILLIS = 2_000;

    private final Path installation;
    private volatile String workspace;

    private RestartLoop(Path installation, Path workspace) {
        this.installation = installation;
        this.workspace = workspace.toString();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        RestartLoop loop = new RestartLoop(
                Path.of(arguments[0]).normalize(), Path.of(arguments[1]).normalize());
        Runtime.getRuntime().addShutdownHook(new Thread(RestartLoop::endWorkbench));
        int status = loop.run(List.of(arguments).subList(2, arguments.length));
        while (AGAIN.contains(status)) {
            status = loop.run(List.of());
        }
        System.exit(status);
    }

    private static void endWorkbench() {
        ProcessHandle.current()
                .children()
                .filter(ProcessHandle::destroy)
                .forEach(child -> child.onExit().join());
    }

    private int run(List<String> files) throws IOException, InterruptedException {
        List<String> command = command();
        command.addAll(files);
        Process workbench =
                new ProcessBuilder(command).redirectErrorStream(true).start();
        Thread output = Thread.ofPlatform().daemon().start(() -> follow(workbench));
        int status = workbench.waitFor();
        output.join(OUTPUT_GRACE_MILLIS);
        return status;
    }

    /** With no native launcher to tell, Eclipse prints the arguments of its next start, one to a line. */
    private void follow(Process workbench) {
        try (BufferedReader lines = workbench.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.equals(WORKSPACE_FLAG)) {
                    workspace = Objects.requireNonNullElse(lines.readLine(), workspace);
                } else if (!line.isBlank()) {
                    System.err.println(line);
                }
            }
        } catch (IOException e) {
            System.err.println("trda: lost the output of the workbench: " + e.getMessage());
        }
    }

    private List<String> command() throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", SYSTEM.startsWith("Windows") ? "javaw" : "java");
        List<String> command = new ArrayList<>(List.of(
                java.toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8"));
        // SVG icons are drawn with AWT, which would otherwise want X11 libraries of its own.
        command.add("-Djava.awt.headless=true");
        if (SYSTEM.startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=TRDA"));
        }
        OPTION.matcher(System.getenv().getOrDefault("TRDA_JAVA_OPTIONS", ""))
                .results()
                .forEach(option -> command.add(option.group().replace("\"", "")));
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(installation.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            command.addAll(List.of("-jar", jars.iterator().next().toString(), "-nosplash", WORKSPACE_FLAG, workspace));
        }
        return command;
    }
}
