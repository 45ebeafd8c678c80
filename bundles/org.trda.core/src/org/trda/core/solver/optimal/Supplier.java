package org.trda.core.solver.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.PricedSearch.Quote;

/** What the search has learnt about one subsystem: its modules' envelopes, and the plans that have been of use. */
final class Supplier {
    private static final int MOST_OPTIONS = 48;

    final Subsystem part;

    /** The one most lately of use comes last. */
    private final List<Option> options = new ArrayList<>();

    private Envelope @Nullable [] envelopes;

    Supplier(Subsystem part) {
        this.part = part;
    }

    void remember(Option option) {
        for (int i = options.size() - 1; i >= 0; i--) {
            Option known = options.get(i);
            if (known.measures().risk() == option.measures().risk() && Arrays.equals(known.hours(), option.hours())) {
                options.remove(i);
                break;
            }
        }
        if (options.size() == MOST_OPTIONS) {
            options.removeFirst();
        }
        options.add(option);
    }

    /** The known plans in a region, at least one. */
    List<Option> optionsIn(Region region) {
        List<Option> admitted = new ArrayList<>();
        for (Option option : options) {
            if (region.admits(option.hours())) {
                admitted.add(option);
            }
        }
        if (admitted.isEmpty()) {
            admitted.add(new Draft(part).load(region.least).toOption());
        }
        return admitted;
    }

    /** The region's plan of the least value at these prices, and a bound on that value. */
    Quote quote(Region region, Measures prices, double tolerance, long allowance, Work work) {
        List<Option> known = optionsIn(region);
        Option start = known.getFirst();
        for (Option option : known) {
            if (region.charge(option.measures()).pricedAt(prices)
                    < region.charge(start.measures()).pricedAt(prices)) {
                start = option;
            }
        }
        Quote quote = new PricedSearch(envelopes(), region, start, prices, tolerance, work).run(allowance);
        remember(quote.option());
        return quote;
    }

    private Envelope[] envelopes() {
        Envelope[] made = envelopes;
        if (made == null) {
            made = new Envelope[part.size];
            for (int leaf : part.leaves) {
                made[leaf] = new Envelope(part, leaf);
            }
            envelopes = made;
        }
        return made;
    }
}
