package org.trda.discovery.git;

import org.eclipse.jgit.lib.ObjectId;

/** What a commit did to one source file. A new file has no old path, and a deleted one no path: those are empty. */
record Edit(String oldPath, ObjectId oldId, String path, ObjectId id) {
    boolean isAddition() {
        return oldPath.isEmpty();
    }

    boolean isDeletion() {
        return path.isEmpty();
    }

    boolean isRename() {
        return !isAddition() && !isDeletion() && !oldPath.equals(path);
    }
}
