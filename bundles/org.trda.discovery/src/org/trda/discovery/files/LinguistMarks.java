package org.trda.discovery.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The paths that .gitattributes files mark as generated, vendored or documentation. */
final class LinguistMarks {
    private record Mark(PathPatterns paths, Omission omission) {}

    private static final List<Map.Entry<String, Omission>> ATTRIBUTES = List.of(
            Map.entry("linguist-generated", Omission.GENERATED),
            Map.entry("linguist-vendored", Omission.VENDORED),
            Map.entry("linguist-documentation", Omission.EXAMPLES));

    private final List<Mark> marks = new ArrayList<>();

    LinguistMarks(FileTree tree) {
        for (String file : tree.named(".gitattributes"::equals)) {
            List<String> lines = tree.text(file).lines().toList();
            for (Map.Entry<String, Omission> attribute : ATTRIBUTES) {
                PathPatterns paths = new PathPatterns(FilePaths.parent(file), patterns(lines, attribute.getKey()));
                marks.add(new Mark(paths, attribute.getValue()));
            }
        }
    }

    private static List<String> patterns(List<String> lines, String attribute) {
        List<String> patterns = new ArrayList<>();
        for (String line : lines) {
            List<String> words = List.of(line.strip().split("\\s+"));
            if (words.contains(attribute) || words.contains(attribute + "=true")) {
                patterns.add(words.getFirst());
            } else if (words.contains("-" + attribute) || words.contains(attribute + "=false")) {
                patterns.add("!" + words.getFirst());
            }
        }
        return patterns;
    }

    Optional<Omission> of(String path) {
        return marks.stream()
                .filter(mark -> mark.paths().matches(path, false))
                .map(Mark::omission)
                .findFirst();
    }
}
