package org.trda.core.solver.evolution;

import org.trda.core.problem.Outcome;

/** One whole number of hours for each module in a phase (eq. 20), and where the system stands after them. */
record Individual(long[] hours, Outcome outcome) {}
