package org.trda.ui.help;

import java.util.List;

/**
 * One line of a typeset page, before it is wrapped.
 *
 * @param indent where it starts, in pixels
 * @param tabs where the text after each tab starts. Wrapped text lines up under the last
 * @param gap the room above it, in pixels
 */
record Paragraph(List<Run> runs, int indent, List<Integer> tabs, int gap) {
    enum Look {
        PLAIN,
        BOLD,
        ITALIC,
        CODE,
        MUTED,
        HEADING,
        TITLE,
        PICTURE
    }

    /** @param target where a link leads, or a picture's file; else empty */
    record Run(String text, Look look, String target) {
        static final Run TAB = new Run("\t", Look.PLAIN, "");
    }

    String text() {
        return String.join("", runs.stream().map(Run::text).toList());
    }
}
