package org.trda.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A key without a text shows only when its dialog opens, and the compiler cannot see it. */
class ExternalisedStringsTest {
    static List<Path> messageClasses() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            return files.filter(file -> file.endsWith("Messages.java")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("messageClasses")
    void fieldsMatchTexts(Path messages) throws IOException {
        // NLS leaves a field that is not public null.
        assertEquals(
                keys(messages.resolveSibling("messages.properties")), names(messages, "public static String (\\w+)"));
    }

    @Test
    void pluginKeysMatchTexts() throws IOException {
        assertEquals(keys(Path.of("plugin.properties")), names(Path.of("plugin.xml"), "[\">]\\s*%([\\w.]+)"));
    }

    private static Set<String> keys(Path file) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            properties.load(reader);
        }
        return new TreeSet<>(properties.stringPropertyNames());
    }

    private static Set<String> names(Path file, String pattern) throws IOException {
        Set<String> names = new TreeSet<>();
        Pattern.compile(pattern).matcher(Files.readString(file)).results().forEach(match -> names.add(match.group(1)));
        return names;
    }
}
