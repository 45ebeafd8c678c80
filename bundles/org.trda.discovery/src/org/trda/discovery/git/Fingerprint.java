package org.trda.discovery.git;

import java.util.Arrays;

/**
 * A file's lines as sorted hashes that ignore white space. Comparing two takes one pass, and sees no change in lines that
 * were only indented, wrapped or moved.
 */
final class Fingerprint {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final long[] lines;
    private final long whole;

    Fingerprint(byte[] bytes) {
        long[] hashes = new long[64];
        int count = 0;
        long line = 0;
        long all = 0;
        for (int at = 0; at <= bytes.length; at++) {
            int next = at < bytes.length ? bytes[at] & 0xFF : '\n';
            if (next > ' ') {
                // Formatters swap the two kinds of quotation mark.
                int character = next == '\'' ? '"' : next;
                line = (line + character) * MULTIPLIER;
                all = (all + character) * MULTIPLIER;
            } else if (next == '\n' && line != 0) {
                hashes = count < hashes.length ? hashes : Arrays.copyOf(hashes, 2 * count);
                hashes[count++] = line;
                line = 0;
            }
        }
        lines = Arrays.copyOf(hashes, count);
        Arrays.sort(lines);
        whole = all;
    }

    /** How many of these lines the other file lacks. */
    int linesNotIn(Fingerprint other) {
        if (whole == other.whole) {
            return 0;
        }
        int missing = 0;
        int at = 0;
        for (long line : lines) {
            while (at < other.lines.length && other.lines[at] < line) {
                at++;
            }
            if (at < other.lines.length && other.lines[at] == line) {
                at++;
            } else {
                missing++;
            }
        }
        return missing;
    }

    /** The share of the longer file's lines that both have. */
    double likeness(Fingerprint other) {
        return (double) (lines.length - linesNotIn(other)) / Math.max(1, Math.max(lines.length, other.lines.length));
    }
}
