package org.trda.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.osgi.framework.FrameworkUtil;

/** The project's docs folder, which the build copies into this bundle. */
public final class Manual {
    private static final String FOLDER = "manual/";

    /** What a user needs first. The pages on the method and for contributors follow by title. */
    private static final List<String> LEADING = List.of(
            "tutorial.md",
            "editor.md",
            "discovery.md",
            "phases.md",
            "mission-time.md",
            "glossary.md",
            "module-tables.md",
            "failure-logs.md",
            "estimation.md",
            "reports.md",
            "command-line.md",
            "install.md");

    private Manual() {}

    public static List<Topic> topics() {
        Enumeration<URL> files = FrameworkUtil.getBundle(Manual.class).findEntries(FOLDER, "*.md", false);
        return files == null
                ? List.of()
                : Collections.list(files).stream()
                        .map(Manual::read)
                        .sorted(Comparator.comparing(Manual::rank).thenComparing(Topic::title))
                        .toList();
    }

    static Optional<ImageDescriptor> image(String path) {
        return ResourceLocator.imageDescriptorFromBundle(Manual.class, FOLDER + path);
    }

    private static int rank(Topic topic) {
        return LEADING.contains(topic.file()) ? LEADING.indexOf(topic.file()) : LEADING.size();
    }

    private static Topic read(URL file) {
        try (InputStream content = file.openStream()) {
            String markdown = new String(content.readAllBytes(), StandardCharsets.UTF_8);
            String name = file.getPath().substring(file.getPath().lastIndexOf('/') + 1);
            return new Topic(name, markdown.lines().findFirst().orElse(name).replaceAll("^# |`", ""), markdown);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
