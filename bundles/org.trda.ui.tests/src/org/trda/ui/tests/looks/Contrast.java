package org.trda.ui.tests.looks;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;

/** The contrast ratio of WCAG 2, from 1 for equal colours to 21 for black on white. */
final class Contrast {
    /** What level AA asks of ordinary text. */
    static final double LEGIBLE = 4.5;

    private Contrast() {}

    static double of(RGB one, RGB other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    /** Between the commonest colour in an area, which is the ground, and the one that stands out most from it. */
    static double in(ImageData screen, Rectangle area) {
        Map<RGB, Integer> counts = new HashMap<>();
        for (int y = area.y; y < area.y + area.height; y++) {
            for (int x = area.x; x < area.x + area.width; x++) {
                counts.merge(screen.palette.getRGB(screen.getPixel(x, y)), 1, Integer::sum);
            }
        }
        RGB ground =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        return counts.keySet().stream()
                .mapToDouble(ink -> of(ground, ink))
                .max()
                .orElseThrow();
    }

    private static double luminance(RGB colour) {
        return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) + 0.0722 * linear(colour.blue);
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
