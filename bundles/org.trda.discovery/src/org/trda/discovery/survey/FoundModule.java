package org.trda.discovery.survey;

/**
 * A module of the code.
 *
 * @param path its folder, relative to the survey's base, with forward slashes; "." for the base itself
 * @param share its share of the faults
 * @param reason the facts behind the share, which a person can check
 */
public record FoundModule(String name, String path, long lines, double share, String reason) {
    /** In thousands of lines. */
    public double size() {
        return lines / 1000.0;
    }
}
