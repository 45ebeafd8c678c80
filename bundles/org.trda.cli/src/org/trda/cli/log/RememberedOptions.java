package org.trda.cli.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.Figures;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.columns.Columns;

/** Says what a model added to the options that were given, in the words of the command line. */
final class RememberedOptions {
    private RememberedOptions() {}

    static Optional<String> note(LogOptions given, LogOptions used) {
        List<String> added = words(used);
        added.removeAll(words(given));
        if (!given.components().assignments().containsAll(used.components().assignments())) {
            added.add("and the modules of the components");
        }
        return added.isEmpty()
                ? Optional.empty()
                : Optional.of("As last time: " + String.join(" ", added).replaceFirst("^and ", "")
                        + ". To do without, read it --afresh.");
    }

    private static List<String> words(LogOptions options) {
        List<String> words = new ArrayList<>();
        add(words, "--module-column", options.columns().module());
        add(words, "--clock", options.columns().clock());
        Double hours = options.calendar().hoursPerDay();
        add(words, "--hours-per-day", hours == null ? null : Figures.exact(hours));
        add(words, "--working-days", options.calendar().week());
        add(words, "--date-order", options.calendar().order());
        add(words, "--from", options.calendar().from());
        options.selection().conditions().forEach(condition -> add(words, "--where", condition));
        if (options.selection().allRows()) {
            words.add("--all-rows");
        }
        return words;
    }

    private static void add(List<String> words, String option, @Nullable Object value) {
        if (value != null) {
            words.add(option + " " + Columns.argument(value.toString()));
        }
    }
}
