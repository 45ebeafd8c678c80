package org.trda.discovery.survey;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trda.core.solver.Progress;
import org.trda.discovery.faults.Evidence;
import org.trda.discovery.faults.FaultShares;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.files.PathRules;
import org.trda.discovery.files.ProductCode;
import org.trda.discovery.git.FileHistory;
import org.trda.discovery.git.Revision;
import org.trda.discovery.git.Touch;
import org.trda.discovery.units.Build;
import org.trda.discovery.units.Division;

/**
 * The modules at one time, and all that was known of them then.
 *
 * @param evidence by each module's path
 */
record Snapshot(ProductCode code, Division division, SortedMap<String, Evidence> evidence) {
    /** Takes snapshots under one scope, so that today's plan and those of the back-test are made alike. */
    static final class Reader {
        private final Folders folders;
        private final Scope scope;
        private final PathRules rules;
        private final ProductCode.Reader sources;

        Reader(Folders folders, Scope scope, PathRules rules) {
            this.folders = folders;
            this.scope = scope;
            this.rules = rules;
            sources = new ProductCode.Reader(rules);
        }

        Snapshot read(FileTree tree, List<Revision> revisions, Instant now, Progress progress) {
            Build build = new Build(tree, folders.all().size() > 1 ? folders.paths() : List.of(), progress);
            ProductCode code = sources.read(tree, build::declaresTest, progress.part(0, 0.2));
            Division division = scope.byFolder()
                    ? Division.byFolder(code.lines().keySet(), folders.name())
                    : Division.byBuild(build, code.lines(), file -> rules.isIncluded(file, false), folders.name());
            Map<String, List<Touch>> touches = touches(revisions, division, now, progress.part(0.2, 1));
            SortedMap<String, Evidence> evidence = new TreeMap<>();
            division.modules()
                    .forEach((file, module) -> evidence.computeIfAbsent(module, any -> new Evidence())
                            .addFile(code.lines().get(file), touches.getOrDefault(file, List.of())));
            return new Snapshot(code, division, evidence);
        }

        /** By its path alone. */
        boolean isProduct(String file) {
            return !file.isEmpty() && rules.ofFile(file).isEmpty();
        }

        private static Map<String, List<Touch>> touches(
                List<Revision> revisions, Division division, Instant now, Progress progress) {
            Map<String, List<Touch>> touches = new HashMap<>();
            for (int index = 0; index < revisions.size(); index++) {
                Progress part = progress.part((double) index / revisions.size(), (index + 1.0) / revisions.size());
                for (FileHistory file : revisions
                        .get(index)
                        .changesSince(now.minus(FaultShares.MEMORY), division.modules()::containsKey, part)) {
                    touches.computeIfAbsent(file.lastPath(), any -> new ArrayList<>())
                            .addAll(file.touches());
                }
            }
            return touches;
        }
    }

    /** In the order of their paths. */
    List<Evidence> modules() {
        return List.copyOf(evidence.values());
    }
}
