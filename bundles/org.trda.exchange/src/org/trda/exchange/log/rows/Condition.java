package org.trda.exchange.log.rows;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.model.RowRule;

/**
 * What the user says of the rows that have one of some values in a column.
 *
 * @param column its heading or its letter
 * @param values of which an empty one stands for an empty cell
 */
public record Condition(String column, RowRule rule, List<String> values) {
    private static final Pattern WRITTEN = Pattern.compile("(.+?)([!+]?)=(.*)", Pattern.DOTALL);
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

    public Condition {
        values = List.copyOf(values);
    }

    /** Reads COLUMN=VALUE,VALUE for only such rows, != for all others, and += for such rows too. */
    public static Condition parse(String text) throws InputException {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            throw new InputException(Cell.quote(text) + " is not of the form COLUMN=VALUE,VALUE.");
        }
        RowRule rule = switch (parts.group(2)) {
            case "!" -> RowRule.EXCEPT;
            case "+" -> RowRule.ALSO;
            default -> RowRule.ONLY;
        };
        return new Condition(parts.group(1).strip(), rule, list(parts.group(3)));
    }

    /** The items between commas. One that has a comma of its own stands in quotation marks. */
    static List<String> list(String text) {
        return Stream.of(COMMA_OUTSIDE_QUOTES.split(text, -1))
                .map(value -> value.strip().replaceFirst("^\"(.*)\"$", "$1"))
                .toList();
    }

    boolean names(String value) {
        return values.stream().anyMatch(value::equalsIgnoreCase);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        String sign = rule == RowRule.ONLY ? "=" : rule == RowRule.EXCEPT ? "!=" : "+=";
        return values.stream()
                .map(value -> value.contains(",") ? '"' + value + '"' : value)
                .collect(Collectors.joining(",", column + sign, ""));
    }
}
