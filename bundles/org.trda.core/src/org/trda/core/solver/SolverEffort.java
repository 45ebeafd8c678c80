package org.trda.core.solver;

/** How long a solver may work on its proof. */
public enum SolverEffort {
    /** A few seconds at most, for 100 modules. */
    NORMAL,
    /** Many times that, where the gap stays open. */
    THOROUGH
}
