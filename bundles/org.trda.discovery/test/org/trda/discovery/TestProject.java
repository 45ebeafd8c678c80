package org.trda.discovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.eclipse.jgit.lib.Constants;

/** A synthetic project. Its commits are written as loose objects by git's own format, so tests need no git program. */
final class TestProject {
    static final Instant NOW = Instant.parse("2024-06-30T12:00:00Z");

    private record Entry(String mode, String content) {}

    final Path folder;
    final Path gitDir;
    private final SortedMap<String, Entry> files = new TreeMap<>();
    private final List<String> parents = new ArrayList<>();
    private String author = "Ada <ada@example.org>";
    private int edits;

    TestProject(Path folder) throws IOException {
        this(folder, folder.resolve(".git"));
    }

    TestProject(Path folder, Path gitDir) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.gitDir = gitDir;
    }

    /** Lines that differ from each other, and from those of another name. */
    static String code(String name, int lines) {
        return IntStream.range(0, lines)
                .mapToObj(line -> "int v" + Integer.toHexString(name.hashCode()) + "_" + line + " = " + line + ";\n")
                .collect(Collectors.joining());
    }

    TestProject file(String path, String text) throws IOException {
        files.put(path, new Entry("100644", text));
        if (!folder.equals(gitDir)) {
            write(folder.resolve(path), text);
        }
        return this;
    }

    TestProject sources(int lines, String... paths) throws IOException {
        for (String path : paths) {
            file(path, code(path, lines));
        }
        return this;
    }

    /** Rewrites the first line, so that the size stays. */
    TestProject edit(String... paths) throws IOException {
        for (String path : paths) {
            file(path, text(path).replaceFirst(".*", "int edit" + edits++ + ";"));
        }
        return this;
    }

    String text(String path) {
        return files.get(path).content();
    }

    TestProject move(String from, String to) throws IOException {
        return file(to, text(from)).delete(from);
    }

    TestProject delete(String path) throws IOException {
        files.remove(path);
        Files.deleteIfExists(folder.resolve(path));
        return this;
    }

    TestProject link(String path, String target) {
        files.put(path, new Entry("120000", target));
        return this;
    }

    TestProject submodule(String path, String commit) {
        files.put(path, new Entry("160000", commit));
        return this;
    }

    /** Of the next commit alone. */
    TestProject by(String nextAuthor) {
        author = nextAuthor;
        return this;
    }

    /** The parents of the next commit. */
    TestProject after(String... commits) {
        parents.clear();
        parents.addAll(List.of(commits));
        return this;
    }

    String commit(int daysAgo, String message) throws IOException {
        String who = author + " " + NOW.minus(Duration.ofDays(daysAgo)).getEpochSecond() + " +0000\n";
        String text = "tree " + tree(files) + "\n"
                + parents.stream().map(parent -> "parent " + parent + "\n").collect(Collectors.joining())
                + "author " + who + "committer " + who + "\n" + message + "\n";
        String id = store("commit", text.getBytes(UTF_8));
        write(gitDir.resolve("config"), "[core]\n");
        write(gitDir.resolve("HEAD"), "ref: refs/heads/main\n");
        write(gitDir.resolve("refs/heads/main"), id + "\n");
        by("Ada <ada@example.org>").after(id);
        return id;
    }

    /** The id of a file's present content. */
    String blob(String path) throws IOException {
        return store("blob", text(path).getBytes(UTF_8));
    }

    void lose(String id) throws IOException {
        Files.delete(object(id));
    }

    static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private String tree(SortedMap<String, Entry> entries) throws IOException {
        SortedMap<String, SortedMap<String, Entry>> children = new TreeMap<>();
        entries.forEach((path, entry) -> {
            String name = path.contains("/") ? path.substring(0, path.indexOf('/') + 1) : path;
            children.computeIfAbsent(name, any -> new TreeMap<>()).put(path.substring(name.length()), entry);
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Map.Entry<String, SortedMap<String, Entry>> child : children.entrySet()) {
            boolean isFolder = child.getKey().endsWith("/");
            Entry entry = isFolder
                    ? new Entry("40000", tree(child.getValue()))
                    : child.getValue().get("");
            boolean isBlob = !isFolder && !entry.mode().equals("160000");
            bytes.write((entry.mode() + " " + child.getKey().replace("/", "") + "\0").getBytes(UTF_8));
            bytes.write(HexFormat.of()
                    .parseHex(isBlob ? store("blob", entry.content().getBytes(UTF_8)) : entry.content()));
        }
        return store("tree", bytes.toByteArray());
    }

    private String store(String type, byte[] content) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.write((type + " " + content.length + "\0").getBytes(UTF_8));
        whole.write(content);
        String id = HexFormat.of().formatHex(Constants.newMessageDigest().digest(whole.toByteArray()));
        if (Files.notExists(object(id))) {
            Files.createDirectories(object(id).getParent());
            try (OutputStream out = new DeflaterOutputStream(Files.newOutputStream(object(id)))) {
                whole.writeTo(out);
            }
        }
        return id;
    }

    private Path object(String id) {
        return gitDir.resolve("objects/" + id.substring(0, 2) + "/" + id.substring(2));
    }
}
