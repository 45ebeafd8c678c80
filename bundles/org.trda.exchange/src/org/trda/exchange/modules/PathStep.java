package org.trda.exchange.modules;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One group in a subsystem cell such as {@code Storage [parallel] > Site [series #2]}.
 *
 * @param ordinal tells apart groups of one name in the same place, from 1
 */
record PathStep(String name, Optional<Arrangement> arrangement, int ordinal) {
    static final String SEPARATOR = " > ";

    /** In the subsystem column: the module stands alone, in series with the subsystems. */
    static final String NO_SUBSYSTEM = "(none)";

    /** As a first step: the outermost group, where that is not in series. */
    static final String SYSTEM = "(system)";

    /** A bare number in brackets is part of a name, as in Disk [2]. */
    private static final Pattern MARKER =
            Pattern.compile("(?<!\\\\)\\[(?!\\d+\\])([^\\[\\]#]+?)(?: ?#([1-9]\\d{0,8}))?\\]$");

    private static final Pattern ESCAPED = Pattern.compile("\\\\([>\\[\\\\])");
    private static final Pattern TO_ESCAPE = Pattern.compile("(?<![^ ])>(?![^ ])|\\[|\\\\(?=[>\\[\\\\])");

    static List<PathStep> parse(String path) {
        List<PathStep> steps = new ArrayList<>();
        for (String step : ModuleRow.meansNothing(path) ? new String[0] : path.split(SEPARATOR)) {
            Matcher marker = MARKER.matcher(step.strip());
            Optional<Arrangement> arrangement = marker.find() ? Arrangement.parse(marker.group(1)) : Optional.empty();
            String name = arrangement.isPresent() ? step.strip().substring(0, marker.start()) : step;
            int ordinal = arrangement.isPresent() && marker.group(2) != null ? Integer.parseInt(marker.group(2)) : 1;
            steps.add(new PathStep(ESCAPED.matcher(name.strip()).replaceAll("$1"), arrangement, ordinal));
        }
        return steps;
    }

    /** Names that differ only in letter case, spacing, a full stop or the Unicode form of their letters are one name. */
    static String key(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .strip();
        return String.join(
                " ",
                plain.substring(0, plain.length() - (plain.endsWith(".") ? 1 : 0))
                        .split("\\s+"));
    }

    boolean namesSystem() {
        return ordinal == 1 && key(name).equals(SYSTEM);
    }

    String text() {
        String marker = arrangement
                .map(how -> " [" + how.text() + (ordinal > 1 ? " #" + ordinal : "") + "]")
                .orElse("");
        return (TO_ESCAPE.matcher(name.strip()).replaceAll("\\\\$0") + marker).strip();
    }
}
