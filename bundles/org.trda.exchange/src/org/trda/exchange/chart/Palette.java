package org.trda.exchange.chart;

import java.util.List;

/**
 * The colours of series. Blue against orange survives every common kind of colour blindness, and phases differ in
 * lightness as well as in hue, so they keep their order in grey print too.
 */
public final class Palette {
    public static final Swatch BLUE = new Swatch(0x1f66c1, 0x6cb0ff);
    public static final Swatch ORANGE = new Swatch(0xc85a00, 0xffa54f);
    public static final Swatch GREY = new Swatch(0x7d8590, 0x99a1ac);
    public static final Swatch INK = new Swatch(0x24292f, 0xe8eaed);

    private static final List<Swatch> RAMP = List.of(
            new Swatch(0x2b3f8f, 0x5c68d6),
            new Swatch(0x2478b8, 0x3d9be0),
            new Swatch(0x22a7a0, 0x3cc4b4),
            new Swatch(0x86c566, 0x9bd978),
            new Swatch(0xf0c93c, 0xf7df66));

    private Palette() {}

    /** The colour of one of so many phases, counted from 0: the later, the lighter. */
    public static Swatch phase(int index, int count) {
        if (count <= 1) {
            return BLUE;
        }
        double position = (RAMP.size() - 1.0) * index / Math.max(count - 1, 2);
        int below = Math.min((int) position, RAMP.size() - 2);
        return RAMP.get(below).towards(RAMP.get(below + 1), position - below);
    }
}
