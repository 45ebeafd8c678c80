package org.trda.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void aReliabilityBelowOneNeverReadsAsOne() {
        assertEquals("0.6375", Figures.reliability(Math.log(0.637546)));
        assertEquals("0.999960", Figures.reliability(Math.log(0.99996)));
        assertEquals("1 - 2.5e-15", Figures.reliability(-2.5e-15));
        assertEquals("1", Figures.reliability(0));
    }

    @Test
    void aTinyReliabilityKeepsItsExponent() {
        assertEquals("4.2e-18", Figures.reliability(-40));
        assertEquals("5.1e-435", Figures.reliability(-1000));
    }

    @Test
    void aBoundIsRoundedUp() {
        assertEquals("0.6376", Figures.reliabilityBound(Math.log(0.637501)));
        assertEquals("1 - 2.5e-15", Figures.reliabilityBound(-2.59e-15));
        assertEquals("4.3e-18", Figures.reliabilityBound(-40));
    }

    @Test
    void hoursKeepTheirZerosAndLoseNeedlessDecimals() {
        assertEquals("23,000", Figures.hours(23_000));
        assertEquals("0", Figures.hours(0));
        assertEquals("7.5", Figures.hours(7.5));
        assertEquals("1 hour", Figures.count(1, "hour"));
    }

    @Test
    void exactTextReadsBack() {
        for (double value : new double[] {0, 200, 0.00079662, 1e-300, 1.5e20, 1.0 / 3}) {
            assertEquals(value, Double.parseDouble(Figures.exact(value)));
        }
        assertEquals("0.00079662", Figures.exact(7.9662e-4));
    }
}
