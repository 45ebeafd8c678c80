package org.trda.discovery.survey;

import java.util.Locale;
import java.util.Optional;
import org.trda.model.editing.LastRelease;

/**
 * A module of the code.
 *
 * @param path its folder, relative to the survey's base, with forward slashes; "." for the base itself
 * @param share its share of the faults
 * @param reason the facts behind the share, which a person can check
 */
public record FoundModule(String name, String path, long lines, double share, String reason) {
    /** A count where the last release gives a scale, and else a percentage. */
    public String faultsText(Optional<LastRelease> release) {
        return release.map(scale -> String.format(Locale.ROOT, "%,.1f", scale.faults(share)))
                .orElse(String.format(Locale.ROOT, "%.1f%%", 100 * share));
    }

    /** In thousands of lines. */
    public double size() {
        return lines / 1000.0;
    }
}
