package org.trda.discovery.faults;

import java.time.Instant;
import java.util.List;
import org.trda.core.text.Figures;

/** Words the facts behind a module's share of the faults, such that git log can confirm them. */
public final class Reasons {
    private final Instant now;
    private final double lines;
    private final double changes;

    public Reasons(List<Evidence> modules, Instant now) {
        this.now = now;
        lines = modules.stream().mapToLong(Evidence::lines).sum();
        changes = modules.stream().mapToLong(module -> module.changes(now)).sum();
    }

    /** Such as "12% of the code, 31% of last year's changes, 9 fixes". */
    public String of(Evidence module) {
        long own = module.changes(now);
        if (own == 0) {
            long older = module.touches().count();
            return withoutHistory(module) + ", no changes last year"
                    + (older == 0 ? "" : ", " + Figures.hours(older) + " before");
        }
        long fixes = module.fixes(now);
        return withoutHistory(module) + ", " + percent(own / changes) + " of last year's changes, "
                + (fixes == 0 ? "no fixes" : Evidence.fixCount(fixes));
    }

    public String withoutHistory(Evidence module) {
        return percent(module.lines() / lines) + " of the code";
    }

    private static String percent(double share) {
        return share < 0.001 ? "under 0.1%" : Figures.percent(Math.rint(1000 * share) / 1000);
    }
}
