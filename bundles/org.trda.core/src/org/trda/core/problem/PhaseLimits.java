package org.trda.core.problem;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * When a module can be tested, and the cells of its row that the user has fixed. Phases are indices into the open ones.
 *
 * @param last may lie past the last phase, or below 0 where the module's last phase is closed
 * @param pins the hours by phase
 */
public record PhaseLimits(int first, int last, Map<Integer, Long> pins) {
    public static final PhaseLimits NONE = new PhaseLimits(0, Integer.MAX_VALUE, Map.of());

    public PhaseLimits {
        pins = pins.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(pins));
    }

    public boolean isInWindow(int phase) {
        return first <= phase && phase <= last;
    }

    /** Whether a solver may choose the module's hours in this phase. */
    public boolean isFree(int phase) {
        return isInWindow(phase) && (pins.isEmpty() || !pins.containsKey(phase));
    }

    /** The last of so many phases that is free; −1 where none is. */
    public int lastFree(int phases) {
        int phase = Math.clamp(last, -1, phases - 1);
        while (phase >= 0 && !isFree(phase)) {
            phase--;
        }
        return phase;
    }

    /** Whether any of so many phases is not free. */
    public boolean restricts(int phases) {
        return first > 0 || last < phases - 1 || !pins.isEmpty();
    }

    /** The hours of a pin; 0 where there is none. */
    public long pinned(int phase) {
        return pins.isEmpty() ? 0 : pins.getOrDefault(phase, 0L);
    }

    public long pinnedTotal() {
        return pins.isEmpty()
                ? 0
                : pins.values().stream().mapToLong(Long::longValue).sum();
    }

    public PhaseLimits withPin(int phase, long hours) {
        Map<Integer, Long> more = new TreeMap<>(pins);
        more.put(phase, hours);
        return new PhaseLimits(first, last, more);
    }

    public PhaseLimits withoutPins() {
        return new PhaseLimits(first, last, Map.of());
    }
}
