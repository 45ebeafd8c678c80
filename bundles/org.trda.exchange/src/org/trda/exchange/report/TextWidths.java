package org.trda.exchange.report;

/** Guesses the width of text in SVG, which cannot wrap or shorten it. The reader's font is unknown, so it errs wide. */
final class TextWidths {
    private static final int FIRST_WIDE = 0x2E80;

    private TextWidths() {}

    static double of(String text, double fontSize) {
        return fontSize * text.codePoints().mapToDouble(TextWidths::ems).sum();
    }

    /** Shortens in the middle, since names often differ at their end. */
    static String fit(String text, double fontSize, double room) {
        if (of(text, fontSize) <= room) {
            return text;
        }
        int[] letters = text.codePoints().toArray();
        double left = room / fontSize - 1;
        int head = 0;
        int tail = 0;
        while (left > 1) {
            left -= ems(head > 2 * tail + 2 ? letters[letters.length - ++tail] : letters[head++]);
        }
        return new String(letters, 0, head) + "…" + new String(letters, letters.length - tail, tail);
    }

    private static double ems(int letter) {
        if (letter >= FIRST_WIDE || "MWmw@%…".indexOf(letter) >= 0) {
            return 1;
        }
        if ("ijltfrI.,:;'! ".indexOf(letter) >= 0) {
            return 0.36;
        }
        return Character.isUpperCase(letter) ? 0.72 : 0.6;
    }
}
