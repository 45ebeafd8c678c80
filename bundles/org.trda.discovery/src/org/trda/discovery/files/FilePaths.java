package org.trda.discovery.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Relative paths as text, with forward slashes. The top folder is the empty path. */
public final class FilePaths {
    private FilePaths() {}

    public static String of(Path relative) {
        return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
    }

    /** The path with no link in it, from which two dots lead where they do on the disk. It need not exist yet. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    /** The deepest folder that holds them all; empty where there are none, or they are on different drives. */
    public static Optional<Path> commonFolder(List<Path> folders) {
        return Stream.iterate(folders.stream().findFirst(), Optional::isPresent, folder -> folder.map(Path::getParent))
                .map(Optional::orElseThrow)
                .filter(above -> folders.stream().allMatch(folder -> folder.startsWith(above)))
                .findFirst();
    }

    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(dot + 1) : "";
    }

    public static List<String> segments(String path) {
        return path.isEmpty() ? List.of() : List.of(path.split("/"));
    }

    public static String join(String folder, String path) {
        return folder.isEmpty() || path.isEmpty() ? folder + path : folder + "/" + path;
    }

    /** Whether the path is this folder, or lies in it. */
    public static boolean isWithin(String path, String folder) {
        return folder.isEmpty()
                || path.startsWith(folder) && (path.length() == folder.length() || path.charAt(folder.length()) == '/');
    }

    /** The rest of a path that {@linkplain #isWithin is within} the folder. */
    public static String below(String path, String folder) {
        return folder.isEmpty() ? path : path.substring(Math.min(path.length(), folder.length() + 1));
    }

    /** The path itself, or the closest folder above it, that passes a test. */
    public static Optional<String> nearest(String path, Predicate<String> test) {
        String folder = path;
        while (!test.test(folder)) {
            if (folder.isEmpty()) {
                return Optional.empty();
            }
            folder = parent(folder);
        }
        return Optional.of(folder);
    }

    /** A path that a file in this folder names; empty where it is absolute or leads out of the top folder. */
    public static Optional<String> resolve(String folder, String named) {
        Deque<String> segments = new ArrayDeque<>(segments(folder));
        for (String segment : named.split("[/\\\\]")) {
            if (segment.equals("..")) {
                if (segments.isEmpty()) {
                    return Optional.empty();
                }
                segments.removeLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        return named.startsWith("/") ? Optional.empty() : Optional.of(String.join("/", segments));
    }

    /** As users see it, with a dot for the top folder. */
    public static String shown(String path) {
        return path.isEmpty() ? "." : path;
    }
}
