package org.trda.exchange.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trda.core.text.Figures;
import org.trda.exchange.log.rows.Listing;

/** Folds many warnings of one kind into one. A warning starts with its place, or its module, and a colon. */
public final class Warnings {
    private static final int MOST_APART = 2;

    /** What may differ among warnings of one kind. */
    private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|-?\\d[\\d,.e-]*( \\p{L}+)?");

    private Warnings() {}

    public static List<String> folded(List<String> warnings) {
        Map<String, List<String>> byKind = new LinkedHashMap<>();
        for (String warning : new LinkedHashSet<>(warnings)) {
            byKind.computeIfAbsent(PARTICULARS.matcher(text(warning)).replaceAll("#"), key -> new ArrayList<>())
                    .add(warning);
        }
        return byKind.values().stream()
                .flatMap(kind -> kind.size() > MOST_APART ? Stream.of(fold(kind)) : kind.stream())
                .toList();
    }

    private static String fold(List<String> kind) {
        String first = kind.getFirst();
        List<String> places = kind.stream().map(Warnings::place).distinct().toList();
        if (kind.stream().allMatch(warning -> text(warning).equals(text(first)))) {
            return Listing.of(places) + ": " + text(first);
        }
        return first + " There are " + Figures.hours(kind.size() - 1) + " more like this"
                + (places.size() > 1 ? ": " + Listing.of(places.subList(1, places.size())) + "." : ".");
    }

    private static String place(String warning) {
        return warning.substring(0, Math.max(0, warning.indexOf(": ")));
    }

    private static String text(String warning) {
        return warning.contains(": ") ? warning.substring(warning.indexOf(": ") + 2) : warning;
    }
}
