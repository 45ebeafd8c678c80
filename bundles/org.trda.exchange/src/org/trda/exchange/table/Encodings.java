package org.trda.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.InputException;

/** Finds the encoding of a text file, and makes sure that every byte of it decodes. */
final class Encodings {
    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private static final int SAMPLE_BYTES = 4096;
    private static final int BUFFER_BYTES = 1 << 16;

    private Encodings() {}

    /** A byte-order mark outranks the user's choice. A guess at a code page adds a note. */
    static Charset of(Content content, String file, @Nullable Charset chosen, List<String> notes)
            throws IOException, InputException {
        byte[] bytes = content.first(BUFFER_BYTES);
        Optional<Charset> known = MARKED.stream()
                .filter(charset -> startsWith(bytes, "\uFEFF".getBytes(charset)))
                .findFirst()
                .or(() -> chosen == null ? unmarkedUtf16(bytes) : Optional.of(chosen));
        if (known.isPresent()) {
            int line = firstBadLine(content, known.get());
            if (line > 0) {
                throw undecodable(file, line, known.get());
            }
            return known.get();
        }
        for (byte each : bytes) {
            if (each == 0) {
                throw notText(file);
            }
        }
        if (firstBadLine(content, UTF_8) == 0) {
            return UTF_8;
        }
        Charset legacy = CodePages.choose(content, file);
        notes.add(file + ": The file is not UTF-8, and was read as " + legacy.name()
                + ". If names look wrong, name the encoding (--encoding).");
        return legacy;
    }

    static InputException undecodable(String file, int line, Charset charset) {
        return new InputException(file + ", line " + line + ": This line is not " + charset.name()
                + " text. The file is damaged, or has another encoding.");
    }

    static InputException notText(String file) {
        return new InputException(file + ": This is not a table, or it is damaged. Save it as CSV, TSV or xlsx.");
    }

    static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    /** Digits and separators leave a zero in every other byte. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= length / 8 || Math.min(zeros[0], zeros[1]) > most / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }

    /** The line of the first bytes that do not decode; 0 if all do. */
    static int firstBadLine(Content content, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.allocate(BUFFER_BYTES);
        CharBuffer out = CharBuffer.allocate(2 * BUFFER_BYTES);
        int line = 1;
        char previous = 0;
        try (ReadableByteChannel source = Channels.newChannel(content.open())) {
            for (boolean ended = false; !ended; in.compact()) {
                ended = source.read(in) < 0;
                CoderResult result = decoder.decode(in.flip(), out.clear(), ended);
                for (int i = 0; i < out.position(); i++) {
                    char c = out.get(i);
                    line += c == '\r' || c == '\n' && previous != '\r' ? 1 : 0;
                    previous = c;
                }
                if (result.isError()) {
                    return line;
                }
            }
        }
        return 0;
    }
}
