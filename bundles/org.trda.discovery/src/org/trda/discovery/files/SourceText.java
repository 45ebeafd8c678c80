package org.trda.discovery.files;

import java.util.regex.Pattern;

/**
 * What a source file's text shows.
 *
 * @param lines those that are neither blank nor tests
 * @param generated whether a program wrote it: it says so at its top, or it is minified, binary or vast
 */
record SourceText(int lines, boolean generated) {
    private static final int HEAD = 1500;
    private static final int MINIFIED_LINE = 300;
    private static final Pattern COMMENT = Pattern.compile("\\s*+(//|/\\*|\\*|#|--|'|\"\"\"|<!--|;|!)");
    private static final Pattern MARK = Pattern.compile(
            "@generated|DO NOT EDIT|(?i:<auto-?generated|(file|code|class) (is|was|has been) (auto\\w*[- ]?)?generated"
                    + "|^\\W*+(auto\\w*[- ]?generated|(code )?generated (by|from|with|code|file)\\b))");

    static SourceText of(String text) {
        int lines = productLines(text);
        String head = text.substring(0, Math.min(text.length(), HEAD));
        boolean marked = head.lines()
                .anyMatch(line -> COMMENT.matcher(line).lookingAt()
                        && !line.contains("TODO")
                        && MARK.matcher(line).find());
        boolean unreadable = head.indexOf(0) >= 0
                || text.length() > Content.MOST_BYTES * 0.9
                || text.length() > HEAD
                        && text.length() > MINIFIED_LINE * text.lines().count();
        return new SourceText(lines, marked || unreadable);
    }

    /** Rust keeps tests in the file that they test, in a block that ends at the margin. */
    private static int productLines(String text) {
        int count = 0;
        boolean inTests = false;
        for (String line : text.lines().toList()) {
            inTests |= line.startsWith("#[cfg(test)]");
            count += inTests || line.isBlank() ? 0 : 1;
            boolean atMargin = !line.isEmpty() && !Character.isWhitespace(line.charAt(0));
            inTests &= !(atMargin && (line.startsWith("}") || line.endsWith(";") || line.endsWith("}")));
        }
        return count;
    }
}
