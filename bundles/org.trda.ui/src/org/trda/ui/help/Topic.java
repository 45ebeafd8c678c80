package org.trda.ui.help;

import java.util.Arrays;
import java.util.Locale;

/**
 * One page of help.
 *
 * @param file its name in the manual, by which other pages link to it; empty for the help of an editor's page
 */
public record Topic(String file, String title, String markdown) {
    /** From paragraphs, a line each. A line that starts with "# " is a heading; a tab parts a key from its meaning. */
    public static Topic ofPage(String title, String lines) {
        StringBuilder markdown = new StringBuilder("# " + title + "\n");
        boolean inKeys = false;
        for (String line : lines.lines().toList()) {
            if (line.contains("\t")) {
                markdown.append(inKeys ? "" : "\n| | |\n|-|-|\n").append("| **" + line.replace("\t", "** | ") + " |\n");
            } else {
                markdown.append(line.startsWith("# ") ? "\n#" : "\n").append(line + "\n");
            }
            inKeys = line.contains("\t");
        }
        return new Topic("", title, markdown.toString());
    }

    boolean hasAll(String words) {
        String text = markdown.toLowerCase(Locale.ROOT);
        return Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }
}
