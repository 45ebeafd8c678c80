package org.trda.discovery.git;

import java.time.Instant;

/**
 * One commit's change to one file.
 *
 * @param commit the commit's id
 * @param fix whether its message says that it mends a fault
 * @param files how many source files the commit changed in all
 * @param written the lines that are new or changed in this file
 */
public record Touch(String commit, Instant time, boolean fix, int files, int written) {}
