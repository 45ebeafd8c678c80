package org.trda.discovery.survey;

import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.git.Checkout;
import org.trda.discovery.git.GitLocation;
import org.trda.discovery.git.Revision;

/** The files of the folders that were asked for, and the open repositories that they come from. */
final class CodeBase implements AutoCloseable {
    final FileTree tree = new FileTree();

    private final Map<GitLocation, Checkout> checkouts = new LinkedHashMap<>();
    private final Map<String, Revision> byFolder = new LinkedHashMap<>();

    Checkout open(GitLocation location) throws IOException {
        if (!checkouts.containsKey(location)) {
            checkouts.put(location, new Checkout(location));
        }
        return checkouts.get(location);
    }

    void track(String folder, Revision revision) {
        byFolder.put(folder, revision);
    }

    List<Revision> revisions() {
        return byFolder.values().stream().distinct().toList();
    }

    /** The commit that a file or folder comes from. */
    Optional<Revision> revisionOf(String path) {
        return FilePaths.nearest(path, byFolder::containsKey).map(byFolder::get);
    }

    Optional<Instant> time() {
        return revisions().stream().map(Revision::time).max(Comparator.naturalOrder());
    }

    void reportLosses(Consumer<String> notes) {
        checkouts.values().forEach(checkout -> checkout.reportLosses(notes));
    }

    @Override
    public void close() {
        checkouts.values().forEach(Checkout::close);
    }
}
