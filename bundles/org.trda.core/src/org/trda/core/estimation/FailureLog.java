package org.trda.core.estimation;

import java.util.ArrayList;
import java.util.List;

/** What testing one module found. Stretches are in order of time; hours between two of them went unobserved. */
public record FailureLog(List<Stretch> stretches) {
    public static final FailureLog EMPTY = new FailureLog(List.of());

    private static final int TELLING_FAILURES = 10;

    /** The trend test is too eager with fewer late failures than these. */
    private static final int TELLING_RISE = 4;

    /** A rate that keeps this share of what it was has not fallen by more than chance and bursts would make it. */
    private static final double NO_FALL = 0.85;

    public FailureLog {
        stretches = List.copyOf(stretches);
    }

    public long failures() {
        return stretches.stream().mapToLong(Stretch::allFailures).sum();
    }

    /** When observation ended. */
    public double end() {
        return stretches.isEmpty() ? 0 : stretches.getLast().to();
    }

    public boolean hasFailureTimes() {
        return stretches.stream().anyMatch(Stretch::endsInFailure);
    }

    /** The same log on another clock. */
    public FailureLog scaled(double hoursPerUnit) {
        return new FailureLog(stretches.stream()
                .map(old -> new Stretch(
                        old.from() * hoursPerUnit, old.to() * hoursPerUnit, old.failures(), old.endsInFailure()))
                .toList());
    }

    /** What had been seen by this hour. A count cannot be divided, so one that spans the hour is left out. */
    public FailureLog upTo(double hour) {
        List<Stretch> start = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (stretch.to() <= hour * (1 + 1e-12)) {
                start.add(stretch);
            } else if (stretch.from() < hour && stretch.failures() == 0 && hasFailureTimes()) {
                start.add(Stretch.counted(stretch.from(), hour, 0));
            }
        }
        return new FailureLog(start);
    }

    /**
     * Whether failures come about as fast in the last third of the observed hours as before it, or faster. It takes two
     * counts to tell, and ten failures or a clear rise.
     */
    public boolean showsNoGrowth() {
        FailureLog early = upTo(end() * 2 / 3);
        if (early.hours() == 0 && stretches.size() > 1) {
            early = upTo(stretches.getLast().from());
        }
        long lately = failures() - early.failures();
        boolean telling = failures() >= TELLING_FAILURES
                || lately >= TELLING_RISE
                        && Trend.of(this)
                                .filter(trend -> trend.verdict() == Trend.Verdict.DECAY)
                                .isPresent();
        return early.hours() > 0
                && telling
                && lately * early.hours() >= NO_FALL * early.failures() * (hours() - early.hours());
    }

    /** Whether the trend test can be made, and finds no growth. That is so of most logs with few failures. */
    public boolean lacksClearGrowth() {
        return Trend.of(this)
                .filter(trend -> trend.verdict() != Trend.Verdict.GROWTH)
                .isPresent();
    }

    /** The hours observed. */
    public double hours() {
        return stretches.stream().mapToDouble(Stretch::hours).sum();
    }

    /** Neighbours merged into counts, so that about this many stretches are left. A shorter log stays as it is. */
    FailureLog coarsened(int size) {
        if (stretches.size() <= size) {
            return this;
        }
        int perMerged = Math.ceilDiv(stretches.size(), size);
        List<Stretch> merged = new ArrayList<>();
        int taken = perMerged;
        for (Stretch next : stretches) {
            boolean joins = taken < perMerged
                    && merged.getLast().to() == next.from()
                    && merged.getLast().failures() + next.allFailures() <= Integer.MAX_VALUE;
            if (joins) {
                Stretch last = merged.removeLast();
                merged.add(Stretch.counted(last.from(), next.to(), (int) (last.allFailures() + next.allFailures())));
                taken++;
            } else {
                merged.add(next);
                taken = 1;
            }
        }
        return new FailureLog(merged);
    }
}
