package org.trda.model.parameters;

import java.util.Map;
import java.util.Objects;
import org.trda.core.text.InputException;

/** What a descriptor holds, and how that is read from text. */
public enum ValueType {
    TEXT,
    CHOICE,
    WHOLE,
    DECIMAL;

    /** Reads a number by the caller's conventions: a form's, a table's or the command line's. */
    @FunctionalInterface
    public interface Syntax<N> {
        N read(String text) throws InputException;
    }

    static ValueType of(Class<?> type) {
        if (type == String.class) {
            return TEXT;
        }
        return type == double.class || type == Double.class ? DECIMAL : WHOLE;
    }

    public boolean isNumeric() {
        return this == WHOLE || this == DECIMAL;
    }

    /** Refuses what a model file cannot hold. */
    static String words(String text) throws InputException {
        if (text.chars().anyMatch(letter -> letter < ' ' && "\t\r\n".indexOf(letter) < 0 || letter >= 0xfffe)) {
            throw new InputException("The text has a character that cannot be saved.");
        }
        return text.strip();
    }

    static Object whole(String text, long value, Class<?> type) throws InputException {
        if (type == long.class || type == Long.class) {
            return Long.valueOf(value);
        }
        if (value != (int) value) {
            throw new InputException("\"" + text + "\" is too large.");
        }
        return Integer.valueOf((int) value);
    }

    static Object choice(String text, Map<?, String> labels) throws InputException {
        for (Map.Entry<?, String> entry : labels.entrySet()) {
            String key = String.valueOf(entry.getKey());
            if (entry.getValue().equalsIgnoreCase(text.strip()) || key.equalsIgnoreCase(text.strip())) {
                return Objects.requireNonNull(entry.getKey());
            }
        }
        throw new InputException("\"" + text + "\" is not one of: " + String.join(", ", labels.values()) + ".");
    }
}
