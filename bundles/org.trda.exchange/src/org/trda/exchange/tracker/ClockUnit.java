package org.trda.exchange.tracker;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** A unit of time that a heading names. */
public enum ClockUnit {
    MILLISECOND,
    SECOND,
    MINUTE,
    HOUR,
    DAY,
    WEEK;

    private static final Map<String, ClockUnit> BY_KEY = Vocabulary.index("unit", List.of(values()));
    private static final Pattern BRACKETED = Pattern.compile("[(\\[（]([^)\\]）]*)");

    /** The unit in brackets, else the one among the words: "Time (min)", "time_s", "Hours between failures". */
    public static Optional<ClockUnit> in(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        if (!bracketed.find()) {
            // A lone letter, such as D or S, is the name of a variable.
            return heading.matches("[a-zA-Z]") ? Optional.empty() : among(heading);
        }
        String inside = bracketed.group(1);
        Optional<ClockUnit> before = in(heading.substring(0, bracketed.start()).strip());
        if (inside.matches(".*\\d.*")) {
            // As in "(1000 s)", which is another unit.
            return Optional.empty();
        }
        // The s of "Hour(s)" is a plural.
        return inside.equals("s") && before.isPresent() ? before : among(inside).or(() -> before);
    }

    /** Hours wherever they stand, as in "Test hours per week"; else the first word or the last. */
    private static Optional<ClockUnit> among(String text) {
        List<String> words = Words.split(text);
        if (words.isEmpty()) {
            return Optional.empty();
        }
        return words.stream().anyMatch(word -> BY_KEY.get(word) == HOUR)
                ? Optional.of(HOUR)
                : named(words.getFirst()).or(() -> named(words.getLast()));
    }

    static Optional<ClockUnit> named(String key) {
        return BY_KEY.containsKey(key) ? Optional.of(BY_KEY.get(key)) : Optional.empty();
    }

    public static boolean isUnit(String text) {
        return named(Words.key(text)).isPresent();
    }

    /** The hours of test in one. Those of a day or a week are unknown until the user gives them. */
    public OptionalDouble hours(@Nullable Double hoursPerDay, int daysPerWeek) {
        return switch (this) {
            case MILLISECOND -> OptionalDouble.of(1 / 3_600_000.0);
            case SECOND -> OptionalDouble.of(1 / 3_600.0);
            case MINUTE -> OptionalDouble.of(1 / 60.0);
            case HOUR -> OptionalDouble.of(1);
            case DAY, WEEK ->
                hoursPerDay == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(hoursPerDay * (this == DAY ? 1 : daysPerWeek));
        };
    }

    public String plural() {
        return Vocabulary.id(this) + "s";
    }
}
