package org.trda.discovery.units;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The tables of a TOML or INI file, and those of their values that are one word or one string. */
final class TomlFile {
    private final Set<String> tables = new HashSet<>();
    private final Map<String, String> values = new HashMap<>();

    TomlFile(String text) {
        String table = "";
        for (String whole : text.lines().toList()) {
            String line = whole.split("#", 2)[0].strip();
            String[] pair = line.split("=", 2);
            if (line.startsWith("[") && line.endsWith("]")) {
                table = bare(line.substring(1, line.length() - 1));
                tables.add(table);
            } else if (pair.length == 2) {
                values.putIfAbsent(table + "." + bare(pair[0]), bare(pair[1]));
            }
        }
    }

    private static String bare(String text) {
        return text.replace("\"", "").replace("'", "").strip();
    }

    boolean has(String table) {
        return tables.contains(table);
    }

    /** The value of the first of these keys that there is, each given with its table; or else empty. */
    String value(String... keys) {
        for (String key : keys) {
            if (values.containsKey(key)) {
                return values.getOrDefault(key, "");
            }
        }
        return "";
    }
}
