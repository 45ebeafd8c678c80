package org.trda.ui.theme;

import org.eclipse.swt.graphics.Color;
import org.trda.exchange.chart.Palette;
import org.trda.exchange.chart.Swatch;

/** The colours of the pages, by their role. Each text tone is legible on each fill. */
public enum Tone {
    /** Behind everything on a page or canvas. */
    BACKGROUND(0xffffff, 0x1e1f22),
    /** A card or block that stands on the background. */
    SURFACE(0xf5f7fa, 0x2b2d31),
    BORDER(0xd0d7de, 0x474b52),
    /** Lines that should barely show. */
    GRID(0xe8ebef, 0x34373c),
    TEXT(Palette.INK),
    /** Units, hints and other text of second rank. */
    MUTED(0x59636e, 0xa6adb7),
    /** Selection, links and previews. */
    ACCENT(Palette.BLUE),
    ACCENT_FILL(0xe6f0fd, 0x203450),
    GOOD(0x17753a, 0x6fd08c),
    GOOD_FILL(0xe4f6e9, 0x1f3a29),
    WARNING(0x935600, 0xf2b955),
    WARNING_FILL(0xfff5d9, 0x42351a),
    ERROR(0xc0242f, 0xff8f8a),
    ERROR_FILL(0xffeceb, 0x4a2426);

    private final Swatch swatch;

    Tone(int light, int dark) {
        this(new Swatch(light, dark));
    }

    Tone(Swatch swatch) {
        this.swatch = swatch;
    }

    /** The colour in the current theme. It needs no disposal. */
    public Color colour() {
        return Theme.colour(swatch);
    }
}
