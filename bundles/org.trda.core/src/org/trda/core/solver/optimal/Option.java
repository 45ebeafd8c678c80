package org.trda.core.solver.optimal;

/**
 * A whole-hour plan for one subsystem.
 *
 * @param hours of each block; never changed
 */
record Option(double[] hours, Measures measures) {}
