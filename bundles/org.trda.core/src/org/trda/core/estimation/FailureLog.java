package org.trda.core.estimation;

import java.util.ArrayList;
import java.util.List;

/** What testing one module found. Stretches are in order of time; hours between two of them went unobserved. */
public record FailureLog(List<Stretch> stretches) {
    public static final FailureLog EMPTY = new FailureLog(List.of());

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
