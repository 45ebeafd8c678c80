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
    /** By the part of a key after its entry's name, then by that name. */
    private static final Map<String, Map<String, String>> VALUES = load();

    private Vocabulary() {}

    private static Map<String, Map<String, String>> load() {
        Properties properties = new Properties();
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Vocabulary.class.getResourceAsStream("trackers.properties")),
                StandardCharsets.UTF_8)) {
            properties.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Map<String, String>> values = new HashMap<>();
        for (String key : properties.stringPropertyNames()) {
            int dot = key.indexOf('.');
            values.computeIfAbsent(key.substring(dot + 1), what -> new TreeMap<>())
                    .put(key.substring(0, dot), properties.getProperty(key, ""));
        }
        return values;
    }

    /** The value of one key, by the name of each entry that has it. */
    static Map<String, String> byEntry(String what) {
        return VALUES.getOrDefault(what, Map.of());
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
