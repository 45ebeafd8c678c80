package org.trda.exchange.modules;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trda.model.Group;
import org.trda.model.GroupKind;

/**
 * How the members of a subsystem combine, as a table says it: series, parallel, 2, or 2 of 3.
 *
 * @param members n where the table gives it, else 0
 */
record Arrangement(GroupKind kind, int needed, int members) {
    static final Arrangement PARALLEL = new Arrangement(GroupKind.PARALLEL, 1, 0);

    private static final Pattern K_OF_N =
            Pattern.compile("(\\d{1,9})(?:[.,]0+)?(?:[ -]*(?:of|out[ -]of|oo|/)[ -]*(\\d{1,9}|n))?");

    static Optional<Arrangement> parse(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        if (lower.equals("series") || lower.equals("all")) {
            return Optional.of(new Arrangement(GroupKind.SERIES, 1, 0));
        }
        if (lower.equals("parallel") || lower.equals("any")) {
            return Optional.of(PARALLEL);
        }
        Matcher parts = K_OF_N.matcher(lower);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int members = parts.group(2) == null || parts.group(2).equals("n") ? 0 : Integer.parseInt(parts.group(2));
        return Optional.of(new Arrangement(GroupKind.PARALLEL, Integer.parseInt(parts.group(1)), members));
    }

    static Arrangement of(Group group) {
        return new Arrangement(group.getKind(), group.getKind() == GroupKind.SERIES ? 1 : group.getNeeded(), 0);
    }

    boolean agreesWith(Arrangement other) {
        return kind == other.kind && needed == other.needed;
    }

    void applyTo(Group group) {
        if (!agreesWith(of(group))) {
            group.setKind(kind);
            group.setNeeded(needed);
        }
    }

    /** Leaves n open, so that a row can be added to an exported table. */
    String text() {
        return kind == GroupKind.SERIES ? "series" : needed == 1 ? "parallel" : needed + " of n";
    }
}
