package org.trda.bench.discovery;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.cli.Main;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.discovery.faults.Backtest;
import org.trda.discovery.survey.Request;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.survey.Surveyor;

/** Back-tests plans by folder on clones, and times the command on JGit's against git itself. */
public final class DiscoveryBenchmark implements Benchmark {
    private static final double TARGET = 0.44;
    private static final double AIM = 0.50;
    private static final int MOST_RATIO = 3;
    private static final int ROUNDS = 2;

    private final List<Path> clones;

    public DiscoveryBenchmark(List<Path> clones) {
        this.clones = clones;
    }

    @Override
    public void run(Findings findings) throws InputException, InterruptedException {
        if (clones.isEmpty()) {
            findings.skip("it needs the paths of clones of eclipse-jgit/jgit, apache/derby, apache/maven,"
                    + " apache/commons-math and square/okhttp: trda bench discovery PATH...");
            return;
        }
        List<Double> reached = new ArrayList<>();
        List<Path> jgit = new ArrayList<>();
        for (Path clone : clones) {
            Scope byFolder = new Scope(true, List.of(), List.of());
            Survey survey = Surveyor.survey(
                    new Request(List.of(clone), Optional.empty(), byFolder, true, List.of()), Progress.NONE);
            survey.backtest()
                    .ifPresentOrElse(
                            backtest -> {
                                reached.add(backtest.plan());
                                print(findings, clone, survey, backtest);
                            },
                            () -> findings.skip(clone + " has no fixes to score a plan against"));
            if (survey.modules().stream().anyMatch(module -> module.path().startsWith("org.eclipse.jgit/"))) {
                jgit.add(clone);
            }
        }
        double mean = reached.stream().mapToDouble(share -> share).average().orElse(0);
        findings.target(
                mean >= TARGET,
                "by folder, plans reach %.1f%% of the next year's fixes, where size reaches 40%% (at least %.0f%%; the aim of %.0f%% is %s)",
                100 * mean,
                100 * TARGET,
                100 * AIM,
                mean >= AIM ? "met" : "not met");
        if (jgit.isEmpty()) {
            findings.skip("the timing needs a clone of eclipse-jgit/jgit");
        } else {
            time(findings, jgit.getFirst());
        }
    }

    private static void print(Findings findings, Path clone, Survey survey, Backtest backtest) {
        findings.figure(
                "plan %.1f%%, even split %.1f%%: %3d folders, %2d dates, %3d fixes, commit %.8s of %s",
                100 * backtest.plan(),
                100 * backtest.even(),
                survey.modules().size(),
                backtest.trials().size(),
                backtest.fixes(),
                survey.commit().orElseThrow(),
                clone);
    }

    /** Both are whole processes, so Java's start counts. They take turns, and the best time of each is taken. */
    private static void time(Findings findings, Path clone) throws InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        List<String> discover = List.of(
                java,
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                Main.class.getName(),
                "discover",
                clone.toString());
        List<String> log = new ArrayList<>(List.of("git", "-C", clone.toString(), "log", "--numstat"));
        double git = Double.POSITIVE_INFINITY;
        double trda = Double.POSITIVE_INFINITY;
        try {
            for (int round = 0; round < ROUNDS; round++) {
                double time = seconds(log);
                if (Double.isInfinite(time) && round == 0) {
                    findings.figure(
                            "git fails on this clone, which lacks some files. It is timed on *.java alone, which is less work");
                    log.addAll(List.of("--", "*.java"));
                    time = seconds(log);
                }
                git = Math.min(git, time);
                trda = Math.min(trda, seconds(discover));
            }
        } catch (IOException e) {
            findings.skip("the timing needs the git program: " + e.getMessage());
            return;
        }
        findings.target(
                Double.isFinite(git) && trda <= MOST_RATIO * git,
                "discovery of JGit in a 512 MB heap takes %.1f s, and git log --numstat %.1f s: %.2f times as long (at most %d)",
                trda,
                git,
                trda / git,
                MOST_RATIO);
    }

    /** Infinite where the command fails, as it does when the heap is too small. */
    private static double seconds(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start()
                .waitFor();
        return status == 0 ? (System.nanoTime() - start) / 1e9 : Double.POSITIVE_INFINITY;
    }
}
