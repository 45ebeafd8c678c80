package org.trda.exchange.tracker;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a type, a status, a resolution or a label says of a report. */
public enum Meaning {
    BUG,
    /** A story, a task or a wish. */
    OTHER_WORK,
    DUPLICATE,
    INVALID,
    UNREPRODUCIBLE,
    PULL_REQUEST,
    /** Nothing that bears on counting it. A bug that will not be fixed is still a failure. */
    NONE;

    private static final Map<String, Meaning> BY_KEY = Vocabulary.index("value", List.of(values()));

    /** Between the parts of "kind/bug", "type::bug", "Closed - Duplicate" and "Closed (Invalid)". */
    private static final Pattern PARTS = Pattern.compile("[:/(：（]|\\s[-–]\\s");

    public static Meaning of(String value) {
        Meaning whole = listed(value);
        if (whole != NONE || Labels.component(value).isPresent()) {
            return whole;
        }
        List<String> words = Words.split(value);
        List<String> parts = new ArrayList<>(List.of(PARTS.split(value)));
        if (words.size() > 1 && WordRole.KIND_SCOPE.has(words.getFirst())) {
            parts = List.of(String.join("", words.subList(1, words.size())), parts.isEmpty() ? "" : parts.getLast());
        } else {
            // "team/docs" and "needs: test" say nothing of the kind of work.
            parts.removeIf(part -> listed(part) == OTHER_WORK);
        }
        boolean namesBug =
                words.stream().anyMatch(WordRole.BUG::has) && words.stream().noneMatch(WordRole.NOT::has);
        return parts.reversed().stream()
                .map(Meaning::listed)
                .filter(meaning -> meaning != NONE)
                .findFirst()
                .orElse(namesBug ? BUG : NONE);
    }

    private static Meaning listed(String value) {
        return BY_KEY.getOrDefault(Words.key(value), NONE);
    }

    /** Whether it leaves a report out, whatever its kind. */
    public boolean rejects() {
        return this == DUPLICATE || this == INVALID || this == UNREPRODUCIBLE || this == PULL_REQUEST;
    }
}
