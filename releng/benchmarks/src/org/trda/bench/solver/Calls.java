package org.trda.bench.solver;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.trda.core.experiment.PaperSystem;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.TradeOff;
import org.trda.core.solver.optimal.OptimalSolver;

/** The calls that JMH times, on copies of the paper's system. */
@State(Scope.Benchmark)
public class Calls {
    static final int FRONT_PLANS = 100;

    @Param("10")
    public int modules = 10;

    private Problem problem = system(10);

    /** Each module gets more hours in a larger system, so that the whole stays worth having. */
    static Problem system(int modules) {
        long hoursEach = modules <= 10 ? 2300 : modules <= 30 ? 3000 : 3800;
        return PaperSystem.draw(1, modules / 10, hoursEach * modules);
    }

    @Setup
    public void draw() {
        problem = system(modules);
    }

    /** The whole of {@code allocate --front 100}: the proven best plan too. */
    @Benchmark
    public List<TradeOff> front() throws NoPlanException {
        return new OptimalSolver()
                .solve(problem, SolverSettings.DEFAULT.withFrontSize(FRONT_PLANS), Progress.NONE)
                .front();
    }

    @Benchmark
    public List<Outcome> peerFront() {
        return Peer.front(problem);
    }

    /** Ten phases, and a cap of about 60% of what the most reliable plan costs. */
    @Benchmark
    public Solution capped() throws NoPlanException {
        Problem phased = problem.withPhaseHours(Phases.even(problem.budget(), 10));
        return new OptimalSolver()
                .solve(phased.withGoal(Goal.mostReliableWithin(6.3 * modules)), SolverSettings.DEFAULT, Progress.NONE);
    }

    static Calls on(int modules) {
        Calls calls = new Calls();
        calls.modules = modules;
        calls.draw();
        return calls;
    }
}
