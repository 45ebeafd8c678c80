package org.trda.bench.replanning;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;

/**
 * The time of {@code record} and {@code allocate} after the second phase, against release 1's, each in a Java of its own
 * with the same options. TRDA_RELEASE_1 names the folder of release 1's jars, which is cli in its archive.
 */
public final class SpeedBenchmark implements Benchmark {
    private static final int HOURS_PER_MODULE = 1_400;
    private static final double MOST_MEMORY_RATIO = 2.2;

    @Override
    public void run(Findings findings) throws IOException, InputException, InterruptedException {
        double ratio = (double) memory(20_000) / memory(10_000);
        findings.target(
                ratio <= MOST_MEMORY_RATIO,
                "the estimates of 20,000 modules take %.2f times the memory of 10,000 (at most %.1f)",
                ratio,
                MOST_MEMORY_RATIO);
        String release1 = System.getenv("TRDA_RELEASE_1");
        if (release1 == null || !Files.isDirectory(Path.of(release1))) {
            findings.skip("the times against release 1: set TRDA_RELEASE_1 to the folder cli of its archive");
            return;
        }
        String jars = release1 + File.separator + "*";
        Path folder = Files.createTempDirectory("trda-replanning");
        try {
            compare(10, 5, 3, jars, folder, findings);
            compare(10_000, 2, 2, jars, folder, findings);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    /** A project after two phases of equal hours. */
    private static SystemModel tested(int modules) throws InputException {
        SimulatedProject project = new SimulatedProject(
                Scenario.series("", World.AS_ASSUMED).resized(modules, (long) HOURS_PER_MODULE * modules), 1);
        SystemModel model = project.withGuesses();
        long hours = HOURS_PER_MODULE / SimulatedProject.PHASES;
        Models.modules(model).forEach(module -> module.getPlannedHours().addAll(List.of(hours, hours)));
        project.carryOut(model, 1);
        project.carryOut(model, 2);
        return model;
    }

    private static long memory(int modules) throws InputException {
        SystemModel model = tested(modules);
        long before = usedMemory();
        Estimation estimation = Estimation.of(model);
        Models.modules(model).forEach(estimation::planningCurve);
        long used = usedMemory() - before;
        Reference.reachabilityFence(estimation);
        return used;
    }

    private static long usedMemory() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static void compare(int modules, int turns, double limit, String jars, Path folder, Findings findings)
            throws IOException, InputException, InterruptedException {
        SystemModel tested = tested(modules);
        List<String> table = new ArrayList<>(List.of("module,a,b"));
        Models.modules(tested)
                .forEach(module -> table.add(module.getName() + "," + module.getA() + "," + module.getB()));
        Files.write(folder.resolve("modules.csv"), table);
        for (int phase = 1; phase <= 2; phase++) {
            Files.write(folder.resolve(phase + ".csv"), results(tested, phase));
        }
        String start =
                "allocate modules.csv --phases " + SimulatedProject.PHASES + " --budget " + PhaseEdits.budget(tested);
        List<String> classPaths = List.of(System.getProperty("java.class.path"), jars);
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int side = 0; side < least.length; side++) {
            seconds(classPaths.get(side), folder, start + " -o " + side + ".trda");
            seconds(classPaths.get(side), folder, "record " + side + ".trda 1.csv --phase 1");
        }
        for (int turn = 0; turn < turns * least.length; turn++) {
            int side = turn % least.length;
            Files.deleteIfExists(folder.resolve("next.trda"));
            least[side] = Math.min(
                    least[side],
                    seconds(classPaths.get(side), folder, "record " + side + ".trda 2.csv --phase 2 -o next.trda")
                            + seconds(classPaths.get(side), folder, "allocate next.trda -o next.trda"));
        }
        findings.target(
                least[0] <= limit * least[1],
                "replanning %,d modules takes %.1f s, %.2f times as long as in release 1 (at most %.0f)",
                modules,
                least[0],
                least[0] / least[1],
                limit);
    }

    private static List<String> results(SystemModel model, int phase) {
        List<String> lines = new ArrayList<>(List.of("module,hours,failures"));
        for (SoftwareModule module : Models.modules(model)) {
            lines.add(module.getName() + "," + Estimates.hoursInPhase(module, phase) + ","
                    + Estimates.failuresInPhase(module, phase));
        }
        return lines;
    }

    private static double seconds(String classPath, Path folder, String arguments)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-Xmx512m", "-XX:+UseSerialGC", "-cp", classPath, "org.trda.cli.Main"));
        command.addAll(List.of(arguments.split(" ")));
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(folder.resolve("errors.txt").toFile())
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException("trda " + arguments + " failed: " + Files.readString(folder.resolve("errors.txt")));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
