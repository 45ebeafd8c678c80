package org.trda.discovery.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trda.core.text.InputException;
import org.trda.discovery.files.FilePaths;

/**
 * The folders that were asked for, by their real paths, none inside another.
 *
 * @param base the deepest folder that holds them all
 * @param label how messages name them
 */
record Folders(List<Path> all, Path base, String label) {
    static Folders of(List<Path> given) throws InputException {
        List<Path> real = new ArrayList<>();
        for (Path folder : given) {
            real.add(real(folder));
        }
        List<Path> outermost = real.stream()
                .distinct()
                .filter(folder -> real.stream().noneMatch(other -> !other.equals(folder) && folder.startsWith(other)))
                .toList();
        String label = String.join(", ", given.stream().map(Path::toString).toList());
        Path base = FilePaths.commonFolder(outermost)
                .orElseThrow(() -> new InputException(
                        label + ": The folders are on different drives. Make a model for each drive."));
        return new Folders(outermost, base, label);
    }

    private static Path real(Path folder) throws InputException {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder
                    + (Files.exists(folder)
                            ? ": This is a file. Give the folder of a project or of a git repository."
                            : ": There is no such folder."));
        }
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            throw new InputException(folder + ": The folder cannot be read.", e);
        }
    }

    String pathOf(Path folder) {
        return FilePaths.of(base.relativize(folder));
    }

    List<String> paths() {
        return all.stream().map(this::pathOf).toList();
    }

    /** The base's name, less the ending of a bare repository. */
    String name() {
        Path named = base.endsWith(".git") ? base.getParent() : base;
        Path name = named == null ? null : named.getFileName();
        return name == null ? "System" : name.toString().replaceFirst("(?<=.)\\.git$", "");
    }
}
