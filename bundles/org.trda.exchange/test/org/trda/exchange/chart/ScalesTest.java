package org.trda.exchange.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ScalesTest {
    private static List<String> labels(Axis axis) {
        return axis.ticks().stream().map(Axis.Tick::label).toList();
    }

    @Test
    void linearAxesEndOnRoundNumbers() {
        assertEquals(List.of("0", "1,000", "2,000", "3,000", "4,000", "5,000"), labels(Axis.linear("", 0, 4321)));
        assertEquals(List.of("0", "0.2", "0.4", "0.6", "0.8"), labels(Axis.linear("", 0, 0.63)));
        assertEquals(List.of("0", "1", "2", "3", "4"), labels(Axis.counts("", 1)));
    }

    @Test
    void anEmptyRangeStillHasLength() {
        for (double value : new double[] {0, 1e-320, 7, 1e300}) {
            Axis axis = Axis.linear("", value, value);
            assertTrue(axis.upper() > axis.lower());
            assertTrue(axis.ticks().size() < 10);
        }
    }

    @Test
    void longNamesKeepTheirEnds() {
        List<String> shown = labels(Axis.names(List.of("x".repeat(40) + " east", "x".repeat(40) + " west")));
        assertNotEquals(shown.get(0), shown.get(1));
        assertEquals(24, shown.get(0).length());
    }

    @Test
    void reliabilitiesNearOneCountNines() {
        ReliabilityScale scale = ReliabilityScale.of("", -40, Math.log(0.99), Math.log(0.9999));
        assertEquals(List.of("≤ 0.1", "0.5", "0.9", "0.99", "0.999", "0.9999"), labels(scale.axis()));
        assertEquals(3, scale.position(Math.log(0.999)), 1e-9);
        assertEquals(0, scale.position(Math.log(0.5)), 1e-9);
        assertEquals(-1, scale.position(-40));
    }

    @Test
    void reliabilitiesTooNearOneOrZeroForADoubleStayApart() {
        ReliabilityScale high = ReliabilityScale.of("", -1e-18, -1e-20);
        assertEquals(List.of("1 - 1e-18", "1 - 1e-19", "1 - 1e-20"), labels(high.axis()));
        ReliabilityScale low = ReliabilityScale.of("", -2000, -1000);
        assertEquals(-1000 / Math.log(10), low.position(-1000), 1e-9);
        assertEquals(-2000 / Math.log(10), low.position(-2000), 1e-9);
    }

    @Test
    void aSystemThatCannotFailLiesAtOne() {
        assertEquals(1, ReliabilityScale.of("", 0).position(0));
    }

    @Property(seed = "11", tries = 300)
    void everyScaleKeepsOrderAndHasAFewTicks(
            @ForAll @IntRange(min = -300, max = 150) int first, @ForAll @IntRange(min = -300, max = 150) int second) {
        double lower = -Math.pow(10, Math.max(first, second) / 10.0);
        double higher = -Math.pow(10, Math.min(first, second) / 10.0);
        ReliabilityScale scale = ReliabilityScale.of("", lower, higher);
        assertTrue(first == second || scale.position(lower) < scale.position(higher));
        int ticks = scale.axis().ticks().size();
        assertTrue(ticks >= 2 && ticks <= 9, () -> labels(scale.axis()).toString());
    }

    @Test
    void laterPhasesAreLighterInBothThemes() {
        for (boolean dark : new boolean[] {false, true}) {
            for (int phase = 1; phase < 10; phase++) {
                assertTrue(lightness(Palette.phase(phase, 10).rgb(dark))
                        > lightness(Palette.phase(phase - 1, 10).rgb(dark)));
            }
        }
    }

    private static double lightness(int rgb) {
        return 0.2126 * (rgb >> 16) + 0.7152 * (rgb >> 8 & 0xff) + 0.0722 * (rgb & 0xff);
    }
}
