package org.trda.core.estimation.planning;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.text.Figures;

/** Modules in a sentence. */
final class Names {
    private static final int MOST_NAMED = 5;

    private Names() {}

    /** Such as "A, B and 3 more modules". */
    static String of(List<String> all) {
        List<String> names = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_NAMED)));
        String last =
                all.size() > MOST_NAMED ? Figures.count(all.size() - MOST_NAMED, "more module") : names.removeLast();
        return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
    }
}
