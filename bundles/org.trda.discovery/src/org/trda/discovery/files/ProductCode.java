package org.trda.discovery.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.trda.core.solver.Progress;

/**
 * The source files that make up the product.
 *
 * @param lines the lines of each, by its path
 * @param omitted how many other source files there are, by why they do not count
 * @param unread how many files' content is missing, so that they are taken to be of the usual length
 */
public record ProductCode(SortedMap<String, Integer> lines, Map<Omission, Integer> omitted, int unread) {
    /** The length of a file where not one can be read. */
    private static final int USUAL_LINES = 150;

    /** Reads each content once, however many commits hold it. */
    public static final class Reader {
        private final PathRules rules;
        private final Map<Content, Optional<SourceText>> texts = new HashMap<>();

        public Reader(PathRules rules) {
            this.rules = rules;
        }

        /** The predicate tells the files that the build itself declares to be tests. */
        public ProductCode read(FileTree tree, Predicate<String> declaredTest, Progress progress) {
            Map<Omission, Integer> omitted = new EnumMap<>(Omission.class);
            List<String> candidates = candidates(tree, declaredTest, omitted);
            SortedMap<String, Integer> lines = new TreeMap<>();
            List<String> unread = new ArrayList<>();
            int done = 0;
            for (String path : candidates) {
                progress.checkCancelled();
                progress.reached((double) done++ / candidates.size());
                Optional<SourceText> text = texts.computeIfAbsent(
                        tree.files().get(path), content -> content.text().map(SourceText::of));
                if (text.isEmpty()) {
                    unread.add(path);
                } else if (text.get().generated() && !rules.isIncluded(path, false)) {
                    omitted.merge(Omission.GENERATED, 1, Integer::sum);
                } else if (text.get().lines() > 0) {
                    lines.put(path, text.get().lines());
                }
            }
            int usual = (int) Math.round(
                    lines.values().stream().mapToInt(each -> each).average().orElse(USUAL_LINES));
            unread.forEach(path -> lines.put(path, usual));
            return new ProductCode(lines, omitted, unread.size());
        }

        private List<String> candidates(FileTree tree, Predicate<String> declaredTest, Map<Omission, Integer> omitted) {
            LinguistMarks marks = new LinguistMarks(tree);
            List<String> programs = new ArrayList<>();
            List<String> scripts = new ArrayList<>();
            for (String path : tree.named(Languages::isSource)) {
                boolean included = rules.isIncluded(path, false);
                Optional<Omission> omission = rules.ofFile(path);
                if (omission.isEmpty() && !included) {
                    omission = declaredTest.test(path) ? Optional.of(Omission.TESTS) : marks.of(path);
                }
                if (omission.equals(Optional.of(Omission.TOOLING)) && !("/" + path).contains("/.")) {
                    scripts.add(path);
                } else if (omission.isPresent()) {
                    omitted.merge(omission.get(), 1, Integer::sum);
                } else {
                    (Languages.isScript(path) && !included ? scripts : programs).add(path);
                }
            }
            if (programs.isEmpty()) {
                return scripts;
            }
            scripts.forEach(script -> omitted.merge(Omission.TOOLING, 1, Integer::sum));
            return programs;
        }
    }
}
