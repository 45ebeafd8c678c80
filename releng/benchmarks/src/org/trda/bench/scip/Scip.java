package org.trda.bench.scip;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.structure.Structure;

/** SCIP, through a Python that has PySCIPOpt, and the script that holds the formulation. */
record Scip(String python, Path script, double seconds) {
    private static final int HALVINGS = 30;

    /** @param bound on −ln R */
    record Answer(Outcome outcome, double bound, double seconds) {}

    /** For Goel-Okumoto modules in a series of 1-of-n groups, under the max rule. */
    Answer solve(Problem problem) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(python, script.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer input = process.outputWriter(StandardCharsets.UTF_8)) {
            input.write(describe(problem));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(python + " " + script + " ended with status " + process.exitValue());
        }
        double[] numbers = Arrays.stream(
                        output.strip().lines().toList().getLast().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Answer(
                withinLimits(problem, Arrays.copyOfRange(numbers, 2, numbers.length)), numbers[0], numbers[1]);
    }

    private String describe(Problem problem) {
        StringBuilder text = new StringBuilder(
                seconds + " " + problem.budget() + " " + problem.goal().costCap());
        for (Structure group : problem.structure().subsystems()) {
            text.append('\n');
            group.forEachModule(i -> {
                ModuleSpec module = problem.modules().get(i);
                text.append("%s,%s,%s,%s,%s "
                        .formatted(
                                -module.logReliability(0, problem.missionTime()),
                                module.growth().b(),
                                module.cost().x(),
                                module.cost().y(),
                                module.cost().z()));
            });
        }
        return text.toString();
    }

    /** SCIP's lines lie a little under the true cost, so its hours are scaled down until they keep the cap, and rounded. */
    private static Outcome withinLimits(Problem problem, double[] hours) {
        Outcome best = problem.evaluate(new long[hours.length]);
        double fits = 0;
        double step = 1;
        for (int halving = 0; halving < HALVINGS; halving++, step /= 2) {
            double share = fits + step;
            Outcome outcome = problem.evaluate(Arrays.stream(hours)
                    .mapToLong(own -> Math.round(share * own))
                    .toArray());
            if (outcome.hours() <= problem.budget() && problem.goal().isMetBy(outcome)) {
                fits = share;
                best = outcome;
            }
        }
        return best;
    }
}
