package org.trda.exchange.tracker;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Words, compared as people mean them. */
public final class Words {
    /** No heading or value is longer, and descriptions need not be looked into. */
    private static final int LONGEST = 120;

    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private Words() {}

    /** Lower-case letters and digits alone, without accents or what stands in brackets: "Créé (UTC)" gives "cree". */
    public static String key(String text) {
        if (text.length() > LONGEST) {
            return "";
        }
        // Only text beyond ASCII has more bytes than letters, and most has none.
        String plain = text.getBytes(StandardCharsets.UTF_8).length == text.length()
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKD);
        StringBuilder key = new StringBuilder();
        int beforeBracket = -1;
        for (char c : plain.toCharArray()) {
            if (c == '(' || c == '[') {
                beforeBracket = key.length();
            } else if ((c == ')' || c == ']') && beforeBracket > 0) {
                key.setLength(beforeBracket);
                beforeBracket = -1;
            } else if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** The key of each word: "Cum_Faults" and "cumFaults" have two. */
    static List<String> split(String text) {
        return text.length() > LONGEST
                ? List.of()
                : BREAK.splitAsStream(text)
                        .map(Words::key)
                        .filter(word -> !word.isEmpty())
                        .toList();
    }
}
