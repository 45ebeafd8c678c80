package org.trda.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Where a benchmark prints its figures, and says whether its targets hold. Formats are those of {@code printf}. */
public final class Findings {
    private final List<String> missed = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private String benchmark = "";

    public void start(String name, String subject) {
        benchmark = name;
        System.out.println(System.lineSeparator() + name + ": " + subject);
    }

    public void figure(String format, Object... values) {
        System.out.println("  " + String.format(Locale.ROOT, format, values));
    }

    public void target(boolean holds, String format, Object... values) {
        figure((holds ? "holds:  " : "MISSED: ") + format, values);
        if (!holds) {
            missed.add(benchmark + ": " + String.format(Locale.ROOT, format, values));
        }
    }

    /** Says what could not be measured, and what it needs. */
    public void skip(String what) {
        figure("SKIPPED: %s", what);
        skipped.add(benchmark + ": " + what);
    }

    /** Prints every miss and all that was not measured, and returns whether nothing was missed. */
    public boolean verdict() {
        System.out.println();
        System.out.println(
                missed.isEmpty() ? "Every target that was measured holds." : "Targets missed: " + missed.size());
        missed.forEach(line -> figure("MISSED: %s", line));
        skipped.forEach(line -> figure("SKIPPED: %s", line));
        return missed.isEmpty();
    }
}
