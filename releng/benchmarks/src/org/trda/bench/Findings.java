package org.trda.bench;

import java.util.Locale;

/** Where a benchmark prints its figures, and says whether its targets hold. Formats are those of {@code printf}. */
public final class Findings {
    private int missed;

    public void figure(String format, Object... values) {
        System.out.println("  " + String.format(Locale.ROOT, format, values));
    }

    public void target(boolean holds, String format, Object... values) {
        missed += holds ? 0 : 1;
        figure((holds ? "holds:  " : "MISSED: ") + format, values);
    }

    int missed() {
        return missed;
    }
}
