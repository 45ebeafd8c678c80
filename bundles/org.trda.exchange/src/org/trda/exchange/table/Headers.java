package org.trda.exchange.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Column names, compared as people mean them. */
public final class Headers {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Headers() {}

    /** Lower case, without spaces, punctuation or a unit in brackets: "Detection rate (1/h)" gives "detectionrate". */
    public static String key(String header) {
        String plain = Normalizer.normalize(header, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return DECORATION.matcher(BRACKETED.matcher(plain).replaceAll("")).replaceAll("");
    }
}
