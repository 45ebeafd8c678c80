package org.trda.exchange.tracker;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The labels of a report, of which some name its component. */
public final class Labels {
    private static final Pattern BETWEEN = Pattern.compile("[,;|\\n，；]");
    private static final Pattern SCOPED = Pattern.compile("[^\\p{L}]*(\\p{L}+) ?(?:::|[:/：_-]) ?(.+)");

    private Labels() {}

    /** Those in one cell. */
    public static List<String> split(String cell) {
        return BETWEEN.splitAsStream(cell)
                .map(String::strip)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    /** "login" for "area/login", "component: login" or "module::login". */
    public static Optional<String> component(String label) {
        Matcher scoped = SCOPED.matcher(label);
        return scoped.matches() && WordRole.COMPONENT_SCOPE.has(scoped.group(1))
                ? Optional.of(scoped.group(2).strip())
                : Optional.empty();
    }
}
