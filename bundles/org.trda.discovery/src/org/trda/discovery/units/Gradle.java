package org.trda.discovery.units;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.units.Unit.Role;

/**
 * A unit is a project that the settings include, which needs no build file, or a folder with a build file, since settings
 * can be a program that lists projects in any way.
 */
final class Gradle implements BuildSystem {
    private static final Pattern INCLUDE =
            Pattern.compile("\\binclude\\b[\\s(]{0,40}+((?:[\"'][^\"'\\n]{1,200}+[\"'][\\s,]{0,200}+)++)");
    private static final Pattern QUOTED = Pattern.compile("[\"']([^\"'\\n]{1,200}+)[\"']");
    private static final Pattern MOVED =
            Pattern.compile("project\\(\\s?[\"']([^\"'\\n]{1,200}+)[\"']\\s?\\)\\.projectDir\\s?="
                    + "[^\"'\\n]{0,80}+[\"'](?:\\$\\{?(?:root|settings)Dir}?/)?([^\"'\\n]{1,200}+)[\"']");
    private static final Pattern ROOT_NAME =
            Pattern.compile("rootProject\\.name\\s?=\\s?[\"']([^\"'\\n]{1,200}+)[\"']");

    @Override
    public String label() {
        return "Gradle";
    }

    @Override
    public List<Unit> units(FileTree tree) {
        List<Unit> units = new ArrayList<>();
        for (String file : tree.named(name -> isScript(name, "settings"))) {
            units.addAll(included(FilePaths.parent(file), tree.text(file), tree));
        }
        for (String file : tree.named(name -> name.contains(".gradle"))) {
            String folder = FilePaths.parent(file);
            String name = FilePaths.name(file);
            if (isScript(name, "build") || isScript(name, FilePaths.name(folder))) {
                units.add(new Unit(folder, "", Role.WHOLE));
            }
        }
        return units;
    }

    private static boolean isScript(String name, String stem) {
        return name.equals(stem + ".gradle") || name.equals(stem + ".gradle.kts");
    }

    private static List<Unit> included(String root, String settings, FileTree tree) {
        String code = settings.lines().map(line -> line.split("//", 2)[0]).collect(Collectors.joining("\n"));
        Map<String, String> folders = new LinkedHashMap<>();
        INCLUDE.matcher(code)
                .results()
                .flatMap(list -> QUOTED.matcher(list.group(1)).results())
                .forEach(project -> folders.put(asPath(project.group(1)), asPath(project.group(1))));
        MOVED.matcher(code).results().forEach(moved -> folders.put(asPath(moved.group(1)), moved.group(2)));
        List<Unit> units = new ArrayList<>();
        folders.forEach((project, path) -> FilePaths.resolve(root, path)
                .ifPresent(folder -> units.add(new Unit(folder, FilePaths.name(project), Role.WHOLE))));
        Matcher name = ROOT_NAME.matcher(code);
        boolean product = units.isEmpty() || tree.hasFolder(FilePaths.join(root, "src"));
        units.add(new Unit(root, name.find() ? name.group(1) : "", product ? Role.WHOLE : Role.NO_PRODUCT));
        return units;
    }

    private static String asPath(String project) {
        return project.replaceFirst("^:", "").replace(':', '/');
    }
}
