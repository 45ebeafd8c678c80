package org.trda.exchange.tracker;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;

/** The entries of trackers.properties, which says how they are written. */
final class Vocabulary {
    private static final Map<String, String> ENTRIES = load();

    private Vocabulary() {}

    private static Map<String, String> load() {
        Properties properties = new Properties();
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Vocabulary.class.getResourceAsStream("trackers.properties")),
                StandardCharsets.UTF_8)) {
            properties.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> entries = new TreeMap<>();
        for (String key : properties.stringPropertyNames()) {
            entries.put(key, properties.getProperty(key, ""));
        }
        return entries;
    }

    /** The value of one key, by the name of each entry that has it. */
    static Map<String, String> byEntry(String what) {
        Map<String, String> found = new TreeMap<>();
        for (Map.Entry<String, String> entry : ENTRIES.entrySet()) {
            int dot = entry.getKey().indexOf('.');
            if (entry.getKey().length() == dot + 1 + what.length()
                    && entry.getKey().endsWith(what)) {
                found.put(entry.getKey().substring(0, dot), entry.getValue());
            }
        }
        return found;
    }

    /** What all entries list under one key, as written. */
    static List<String> words(String what) {
        return List.of(String.join(",", byEntry(what).values()).split(","));
    }

    /** The constant that each word stands for, by the word's {@link Words#key}. */
    static <T extends Enum<T>> Map<String, T> index(String section, List<T> constants) {
        Map<String, T> index = new HashMap<>();
        for (T constant : constants) {
            for (String key : keys(section, constant)) {
                index.put(key, constant);
            }
        }
        return index;
    }

    static Set<String> keys(String section, Enum<?> constant) {
        Set<String> keys = new HashSet<>();
        for (String word : words(section + "." + id(constant))) {
            keys.add(Words.key(word));
        }
        keys.remove("");
        return keys;
    }

    /** A constant as the file spells it. */
    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
