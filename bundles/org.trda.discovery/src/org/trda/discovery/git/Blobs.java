package org.trda.discovery.git;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import org.eclipse.jgit.lib.ObjectId;

/** Compares versions of files. */
final class Blobs {
    /** The lines that an edit wrote, and those that it took away. */
    record Lines(int written, int removed) {}

    /** The size of an edit whose content is missing. */
    private static final Lines USUAL = new Lines(10, 5);

    /** One edit's result is the next one's start, so recent versions are worth keeping. */
    private static final int KEPT = 2000;

    private static final Optional<Fingerprint> NO_FILE = Optional.of(new Fingerprint(new byte[0]));

    private final GitRepository repository;
    private final SequencedMap<ObjectId, Optional<Fingerprint>> recent = new LinkedHashMap<>(KEPT, 0.75f, true);
    private final Map<Edit, Lines> measured = new HashMap<>();
    private int unmeasured;

    Blobs(GitRepository repository) {
        this.repository = repository;
    }

    Lines lines(Edit edit) {
        return measured.computeIfAbsent(edit, this::measure);
    }

    private Lines measure(Edit edit) {
        if (edit.id().equals(edit.oldId())) {
            return new Lines(0, 0);
        }
        Optional<Fingerprint> after = fingerprint(edit.id());
        Optional<Fingerprint> before = fingerprint(edit.oldId());
        if (after.isEmpty() || before.isEmpty()) {
            unmeasured++;
            return USUAL;
        }
        return new Lines(after.get().linesNotIn(before.get()), before.get().linesNotIn(after.get()));
    }

    /** How many edits were taken to be of the usual size. */
    int unmeasured() {
        return unmeasured;
    }

    /** From 0 to 1; empty where either is missing. */
    Optional<Double> likeness(ObjectId one, ObjectId other) {
        return fingerprint(one).flatMap(first -> fingerprint(other).map(first::likeness));
    }

    private Optional<Fingerprint> fingerprint(ObjectId id) {
        if (id.equals(ObjectId.zeroId())) {
            return NO_FILE;
        }
        if (recent.size() > KEPT) {
            recent.pollFirstEntry();
        }
        return recent.computeIfAbsent(id, any -> repository.blob(id).bytes().map(Fingerprint::new));
    }
}
