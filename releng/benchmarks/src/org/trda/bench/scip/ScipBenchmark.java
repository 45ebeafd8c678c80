package org.trda.bench.scip;

import java.io.IOException;
import java.nio.file.Path;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.experiment.PaperSystem;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.optimal.OptimalSolver;

/** The optimal solver beside {@link Scip}, on copies of the paper's system, with and without a cost cap. */
public final class ScipBenchmark implements Benchmark {
    private static final String PYTHON = "TRDA_SCIP_PYTHON";
    private static final int[] COPIES = {1, 3, 10};
    private static final double SECONDS = 30;

    /** The cap lies this share of the way from the least cost to that of the most reliable plan. */
    private static final double CAP = 0.6;

    /** SCIP's own tolerance, on a bound. */
    private static final double TOLERANCE = 1e-5;

    @Override
    public void run(Findings findings) throws NoPlanException, InterruptedException {
        String python = System.getenv().getOrDefault(PYTHON, "");
        if (python.isBlank()) {
            findings.skip("set " + PYTHON + " to a Python that has pyscipopt with scip=10.0, from conda-forge");
            return;
        }
        Scip scip = new Scip(
                python,
                Path.of(System.getProperty("trda.root", "."), "releng/benchmarks/src/org/trda/bench/scip/allocate.py"),
                SECONDS);
        try {
            for (int copies : COPIES) {
                Problem problem = PaperSystem.draw(1, copies, copies * PaperSystem.BUDGET);
                double least = problem.evaluate(problem.leastHours()).cost();
                double most = compare(problem, scip, findings).outcome().cost();
                compare(problem.withGoal(Goal.mostReliableWithin(least + CAP * (most - least))), scip, findings);
            }
        } catch (IOException failure) {
            findings.target(false, "SCIP runs through %s: %s", PYTHON, String.valueOf(failure.getMessage()));
        }
    }

    private static Solution compare(Problem problem, Scip scip, Findings findings)
            throws NoPlanException, IOException, InterruptedException {
        long start = System.nanoTime();
        Solution solution = new OptimalSolver().solve(problem, SolverSettings.DEFAULT, Progress.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        double risk = solution.outcome().risk();
        double bound = solution.proof().riskBound(problem.goal());
        Scip.Answer peer = scip.solve(problem);
        double peerRisk = peer.outcome().risk();
        String name = problem.modules().size() + " modules, " + (problem.goal().hasCostCap() ? "capped" : "no cap");
        findings.figure(
                "%s: -ln R %.5f, gap %.3f%%, %.2f s; SCIP %.5f, gap %.3f%%, %.2f s",
                name,
                risk,
                100 * (1 - bound / risk),
                seconds,
                peerRisk,
                100 * (1 - peer.bound() / peerRisk),
                peer.seconds());
        findings.target(risk <= 1.001 * peerRisk, "%s: the plan is at most 0.1%% worse than SCIP's", name);
        findings.target(
                bound <= peerRisk && peer.bound() <= risk * (1 + TOLERANCE),
                "%s: neither plan beats the other's bound",
                name);
        return solution;
    }
}
