package org.trda.exchange.tracker;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A bug tracker whose exports are recognised.
 *
 * @param components its own kind of column for components; {@link Heading#MODULE} for most
 * @param dateAdvice a sentence on how to export the date of creation
 * @param limits the numbers of rows at which it cuts an export off by default
 * @param marks sets of headings, as keys, of which any one gives it away
 */
public record Tracker(
        String name, Bugs bugs, Heading components, String dateAdvice, Set<String> limits, List<Set<String>> marks) {
    /** How a tracker tells bugs from other work. */
    public enum Bugs {
        /** It holds bugs, and marks what is not one. */
        ALL,
        BY_TYPE,
        BY_LABEL
    }

    private static final List<Tracker> KNOWN =
            Vocabulary.byEntry("name").keySet().stream().map(Tracker::read).toList();

    private static Tracker read(String entry) {
        String components = value(entry, "components");
        return new Tracker(
                value(entry, "name"),
                Bugs.valueOf(value(entry, "bugs").toUpperCase(Locale.ROOT).replace('-', '_')),
                components.isEmpty() ? Heading.MODULE : Heading.of(components),
                value(entry, "dates"),
                keys(List.of(value(entry, "limits").split(","))),
                Vocabulary.words("marks." + entry).stream()
                        .map(mark -> keys(List.of(mark.split("\\+"))))
                        .toList());
    }

    private static String value(String entry, String what) {
        return Vocabulary.byEntry(what).getOrDefault(entry, "");
    }

    private static Set<String> keys(List<String> headings) {
        return headings.stream().map(Words::key).collect(Collectors.toSet());
    }

    /** The one that left the most of its marks in these headings. */
    public static Optional<Tracker> of(List<String> headings) {
        Set<String> keys = keys(headings);
        return KNOWN.stream()
                .filter(tracker -> tracker.evidence(keys) > 0)
                .max(Comparator.comparingInt(tracker -> tracker.evidence(keys)));
    }

    private int evidence(Set<String> keys) {
        return marks.stream().filter(keys::containsAll).mapToInt(Set::size).sum();
    }
}
