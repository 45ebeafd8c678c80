package org.trda.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the sources of every bundle and of the benchmarks, since no one class path holds them all. */
class ImportCirclesTest {
    private static final Path ROOT = Path.of("..", "..");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");

    /** In an import, or written out in the code. */
    private static final Pattern TYPE = Pattern.compile("(?<![\"\\w.])(org\\.trda(?:\\.[a-z]\\w*)+)\\.[A-Z]");

    @Test
    void noPackageTakesPartInACircle() throws IOException {
        Map<String, Set<String>> uses = packageUses();
        assertTrue(uses.get("org.trda.cli").contains("org.trda.core.text"), "the sources were not found");
        assertEquals(List.of(), circles(uses));
    }

    @Test
    void aCircleIsFoundFromEachOfItsPackages() {
        Map<String, Set<String>> uses =
                new TreeMap<>(Map.of("a", Set.of("b"), "b", Set.of("c", "d"), "c", Set.of("a"), "e", Set.of("a")));
        assertEquals(List.of("a > b > c > a", "b > c > a > b", "c > a > b > c"), circles(uses));
    }

    private static Map<String, Set<String>> packageUses() throws IOException {
        List<Path> modules = new ArrayList<>(List.of(ROOT.resolve("releng/benchmarks")));
        try (Stream<Path> bundles = Files.list(ROOT.resolve("bundles"))) {
            bundles.filter(bundle -> Files.isDirectory(bundle.resolve("src"))).forEach(modules::add);
        }
        Map<String, Set<String>> uses = new TreeMap<>();
        for (Path module : modules) {
            try (Stream<Path> files = Files.walk(module.resolve("src"))) {
                for (Path file :
                        files.filter(one -> one.toString().endsWith(".java")).toList()) {
                    addUses(Files.readString(file), uses);
                }
            }
        }
        return uses;
    }

    private static void addUses(String source, Map<String, Set<String>> uses) {
        Matcher declared = PACKAGE.matcher(source);
        assertTrue(declared.find(), source);
        Set<String> used = uses.computeIfAbsent(declared.group(1), name -> new TreeSet<>());
        TYPE.matcher(source).results().forEach(type -> used.add(type.group(1)));
        used.remove(declared.group(1));
    }

    /** The shortest way back to each package that has one. */
    private static List<String> circles(Map<String, Set<String>> uses) {
        List<String> circles = new ArrayList<>();
        for (String start : uses.keySet()) {
            Map<String, String> ways = new HashMap<>();
            Deque<String> open = new ArrayDeque<>(List.of(start));
            while (!open.isEmpty() && !ways.containsKey(start)) {
                String from = open.poll();
                for (String to : uses.getOrDefault(from, Set.of())) {
                    if (ways.putIfAbsent(to, ways.getOrDefault(from, start) + " > " + to) == null) {
                        open.add(to);
                    }
                }
            }
            if (ways.containsKey(start)) {
                circles.add(ways.get(start));
            }
        }
        return circles;
    }
}
