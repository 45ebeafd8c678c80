package org.trda.exchange.chart;

import java.util.Locale;

/** A colour for light backgrounds and its counterpart for dark ones, each as 0xRRGGBB. */
public record Swatch(int light, int dark) {
    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }

    /** As CSS writes it. */
    public String hex(boolean onDark) {
        return String.format(Locale.ROOT, "#%06x", rgb(onDark));
    }

    /** The colour this share of the way to another. */
    public Swatch towards(Swatch other, double share) {
        return new Swatch(mix(light, other.light, share), mix(dark, other.dark, share));
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int start = from >> shift & 0xff;
            int end = to >> shift & 0xff;
            mixed |= (int) Math.round(start + share * (end - start)) << shift;
        }
        return mixed;
    }
}
