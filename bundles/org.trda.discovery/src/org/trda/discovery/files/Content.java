package org.trda.discovery.files;

import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** What a file holds, read when it is asked for. Equal contents hold the same bytes. */
@FunctionalInterface
public interface Content {
    /** Nobody writes a source file this long by hand. */
    int MOST_BYTES = 2 << 20;

    /** The first {@link #MOST_BYTES}; empty where the file is missing or cannot be read. */
    Optional<byte[]> bytes();

    /** As UTF-8, or as UTF-16 where a byte order mark says so. */
    default Optional<String> text() {
        return bytes().map(bytes -> {
            boolean wide = bytes.length > 1 && (bytes[0] == -1 && bytes[1] == -2 || bytes[0] == -2 && bytes[1] == -1);
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        });
    }
}
