package org.trda.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;
import org.trda.core.text.InputException;

/**
 * Tells Windows-1252 from GBK. A table often has only a word or two outside ASCII, too few for a statistical detector,
 * so each reading is judged by whether it looks like its script. The detector only suggests other encodings.
 */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CHINESE = Charset.forName("GB18030");
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int FIRST_COMMON_HANZI = 0xB0;
    private static final int LAST_COMMON_HANZI = 0xD7;
    private static final int LAST_HANGUL = 0xC8;

    private static final Pattern OUTSIDE_ASCII = Pattern.compile("[A-Za-z]?[^\\x00-\\x7F]+[A-Za-z]?");

    /** A lone sign, or up to three letters in a plausible case with perhaps a quotation mark or a space at an end. */
    private static final Pattern WESTERN_RUN = Pattern.compile("[A-Za-z]?[^\\x00-\\x7F][A-Za-z]?"
            + "|[A-Za-z]?[\\p{Pi}\\p{Pf}\\p{Pd}\\p{Z}€„¿¡]{0,3}"
            + "(?:\\p{Lu}{1,4}|\\p{Lu}?\\p{Ll}{0,4})[\\p{Pi}\\p{Pf}\\p{Pd}\\p{Z}€…®™]{0,3}[A-Za-z]?");

    private CodePages() {}

    static Charset choose(Content content, String file) throws IOException, InputException {
        byte[] bytes = sample(content);
        String asWestern = new String(bytes, WESTERN);
        String asChinese = new String(bytes, CHINESE);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String detected = detector.getDetectedCharset();

        boolean western = Encodings.firstBadLine(content, WESTERN) == 0 && looksWestern(asWestern);
        boolean chinese = Encodings.firstBadLine(content, CHINESE) == 0
                && share(asChinese, LAST_COMMON_HANZI) >= 0.6
                && !("EUC-KR".equals(detected) && share(asChinese, LAST_HANGUL) == 1);
        if (western != chinese) {
            return western ? WESTERN : CHINESE;
        }
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        if (asUtf8.chars()
                        .filter(c -> c > 0x7F)
                        .map(c -> c == '\uFFFD' ? -1 : 1)
                        .sum()
                > 0) {
            throw Encodings.undecodable(
                    file, Encodings.firstBadLine(content, StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        }
        String doubt = western
                ? Cell.quote(firstRun(asWestern)) + " in windows-1252 is " + Cell.quote(firstRun(asChinese)) + " in GBK"
                : "it reads well in neither windows-1252 nor GBK" + (detected == null ? "" : "; it may be " + detected);
        throw new InputException(file + ", line " + Encodings.firstBadLine(content, StandardCharsets.UTF_8)
                + ": The file is not UTF-8, and its encoding is unclear: " + doubt
                + ". Name the encoding (--encoding), or save the file as UTF-8.");
    }

    /** Starts one byte before the first that is outside ASCII, which may be the letter that it follows. */
    private static byte[] sample(Content content) throws IOException {
        try (InputStream in = content.open()) {
            byte[] block = new byte[SAMPLE_BYTES];
            byte before = ' ';
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                for (int i = 0; i < count; before = block[i++]) {
                    if (block[i] < 0) {
                        ByteArrayOutputStream sample = new ByteArrayOutputStream();
                        sample.write(before);
                        sample.write(block, i, count - i);
                        sample.write(in.readNBytes(i));
                        return sample.toByteArray();
                    }
                }
            }
            return new byte[0];
        }
    }

    private static boolean looksWestern(String text) {
        return OUTSIDE_ASCII
                .matcher(text)
                .results()
                .allMatch(run -> WESTERN_RUN.matcher(run.group()).matches());
    }

    /** The share of the characters outside ASCII that GB2312 has as punctuation, or in its rows up to the given one. */
    private static double share(String text, int lastRow) {
        return text.codePoints()
                .filter(c -> c > 0x7F)
                .mapToObj(c -> Character.toString(c).getBytes(CHINESE))
                .mapToInt(code -> {
                    int row = code[0] & 0xFF;
                    boolean common = row >= 0xA1 && row <= 0xA3 || row >= FIRST_COMMON_HANZI && row <= lastRow;
                    return common && (code[1] & 0xFF) >= 0xA1 ? 1 : 0;
                })
                .average()
                .orElse(0);
    }

    private static String firstRun(String text) {
        return OUTSIDE_ASCII
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }
}
