package org.trda.core.solver.optimal.subsystem;

/**
 * A whole-hour plan for one subsystem.
 *
 * @param hours of each block; never changed
 */
public record Column(double[] hours, Measures measures) {}
