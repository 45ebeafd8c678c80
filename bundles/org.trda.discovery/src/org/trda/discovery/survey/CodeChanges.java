package org.trda.discovery.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.trda.core.solver.Progress;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.git.FileHistory;
import org.trda.discovery.git.Revision;
import org.trda.discovery.git.Touch;

/**
 * What happened to the code since it was last read. Modules go by their paths as users see them.
 *
 * @param written the lines that were new or changed in each module; one whose history is not known is absent
 * @param moves the module that each moved file is in, by the file's former path
 */
public record CodeChanges(Map<String, Long> written, Map<String, String> moves) {
    static CodeChanges since(List<String> earlier, CodeBase code, Snapshot now, Progress progress) {
        CodeChanges changes = new CodeChanges(new HashMap<>(), new HashMap<>());
        for (Revision revision : code.revisions()) {
            earlier.stream()
                    .flatMap(id -> revision.other(id).stream())
                    .findFirst()
                    .ifPresent(before -> changes.add(revision, before, code, now, progress));
        }
        return changes;
    }

    private void add(Revision revision, Revision before, CodeBase code, Snapshot now, Progress progress) {
        Map<String, String> modules = now.division().modules();
        modules.forEach((file, module) -> {
            if (code.revisionOf(file).equals(Optional.of(revision))) {
                written.putIfAbsent(FilePaths.shown(module), 0L);
            }
        });
        for (FileHistory file : revision.changesAfter(before, modules::containsKey, progress)) {
            if (modules.containsKey(file.lastPath())) {
                String module = FilePaths.shown(modules.get(file.lastPath()));
                written.merge(
                        module,
                        file.touches().stream().mapToLong(Touch::written).sum(),
                        Long::sum);
                if (!file.firstPath().equals(file.lastPath())
                        && !file.firstPath().isEmpty()) {
                    moves.put(file.firstPath(), module);
                }
            }
        }
    }

    /** The module that took most of the files that moved out of one of the former modules. */
    public Optional<String> successorOf(String former, Set<String> formerModules) {
        Map<String, Integer> counts = new TreeMap<>();
        moves.forEach((file, module) -> {
            if (FilePaths.nearest(file, folder -> formerModules.contains(FilePaths.shown(folder)))
                    .map(FilePaths::shown)
                    .equals(Optional.of(former))) {
                counts.merge(module, 1, Integer::sum);
            }
        });
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
