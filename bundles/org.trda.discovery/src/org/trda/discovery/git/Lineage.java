package org.trda.discovery.git;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows files through their renames, given a stretch of history from its oldest commit to its newest. */
final class Lineage {
    /** One edit, with what its commit says. */
    record Step(History.Commit commit, Edit edit) {}

    /** A file under all of its names. */
    static final class File {
        final String firstPath;
        final List<Step> steps = new ArrayList<>();
        String lastPath;

        private File(String path) {
            firstPath = path;
            lastPath = path;
        }
    }

    private final List<File> files = new ArrayList<>();

    /** A former name stays until a new file takes it, since another branch may still edit the file under it. */
    private final Map<String, File> byPath = new HashMap<>();

    void add(History.Commit commit) {
        for (Edit edit : commit.edits()) {
            String known = edit.isAddition() ? edit.path() : edit.oldPath();
            File file = byPath.get(known);
            if (file == null || edit.isAddition() && !file.lastPath.equals(known)) {
                file = new File(known);
                files.add(file);
                byPath.put(known, file);
            }
            if (edit.isRename()) {
                file.lastPath = edit.path();
                byPath.put(edit.path(), file);
            }
            file.steps.add(new Step(commit, edit));
        }
    }

    List<File> files() {
        return files;
    }
}
