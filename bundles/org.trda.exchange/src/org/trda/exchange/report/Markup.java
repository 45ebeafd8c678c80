package org.trda.exchange.report;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Writes HTML and SVG. Every text and attribute is escaped, so that no name can become markup. */
final class Markup {
    /** One growing buffer would need several times the memory of the largest page. */
    private static final int PIECE_LENGTH = 1 << 16;

    private final List<byte[]> packed = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** @param attributes names and values in turn; an empty value leaves its attribute out */
    Markup open(String tag, Object... attributes) {
        open.push(tag);
        return single(tag, attributes);
    }

    /** An HTML element that has no end tag. */
    Markup single(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            String value =
                    attributes[i + 1] instanceof Double number ? coordinate(number) : attributes[i + 1].toString();
            if (!value.isEmpty()) {
                out.append(' ').append(attributes[i]).append("=\"");
                text(value);
                out.append('"');
            }
        }
        out.append('>');
        return this;
    }

    Markup close() {
        String tag = open.pop();
        out.append("</").append(tag).append('>');
        if (out.length() > PIECE_LENGTH) {
            pack();
        }
        // Mail servers break very long lines anywhere.
        return tag.equals("td") || tag.equals("th") || tag.equals("span") ? this : verbatim("\n");
    }

    Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close();
    }

    Markup text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.append(Character.isISOControl(c) && c != '\n' ? ' ' : c);
            }
        }
        return this;
    }

    /** For the page's own constants alone. */
    Markup verbatim(String trusted) {
        out.append(trusted);
        return this;
    }

    static String coordinate(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private void pack() {
        packed.add(out.toString().getBytes(StandardCharsets.UTF_8));
        out.setLength(0);
    }

    byte[] toUtf8() {
        pack();
        ByteBuffer all = ByteBuffer.allocate(
                packed.stream().mapToInt(piece -> piece.length).sum());
        packed.forEach(all::put);
        return all.array();
    }
}
