package org.trda.core.solver;

import org.trda.core.problem.Problem;

/** A way to allocate. The same problem and settings always give the same plan. */
public interface Solver {
    /** The name in files and on the command line. It never changes. */
    String id();

    String label();

    /**
     * Finds a plan that keeps to the phases' hours, the cost cap and the modules' limits. Where the target is out of
     * reach, it returns the most reliable plan found, with a shortfall.
     *
     * @throws NoPlanException where no plan at all keeps to the limits
     */
    Solution solve(Problem problem, SolverSettings settings, Progress progress) throws NoPlanException;
}
