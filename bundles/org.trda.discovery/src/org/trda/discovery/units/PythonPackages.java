package org.trda.discovery.units;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.units.Unit.Role;

/** A unit is a project that can be installed, or an outermost package that is part of none. */
final class PythonPackages implements BuildSystem {
    private static final Pattern SETUP_NAME = Pattern.compile("\\bname ?= ?[\"']([\\w.-]{1,200}+)[\"']");

    @Override
    public String label() {
        return "Python";
    }

    @Override
    public List<Unit> units(FileTree tree) {
        List<Unit> units = new ArrayList<>();
        Set<String> projects = new HashSet<>();
        for (String file : tree.named(Set.of("pyproject.toml", "setup.cfg", "setup.py")::contains)) {
            String folder = FilePaths.parent(file);
            String name = name(file, tree.text(file));
            // A file that names no project holds the settings of tools, and a setup.py in a package is part of it.
            boolean installs =
                    !name.isEmpty() || file.endsWith(".py") || tree.text(file).isBlank();
            if (installs && !isPackage(tree, folder) && projects.add(folder)) {
                units.add(new Unit(folder, name, Role.PACKAGES));
            }
        }
        for (String file : tree.named("__init__.py"::equals)) {
            String folder = FilePaths.parent(file);
            boolean inside = !folder.isEmpty()
                    && FilePaths.nearest(
                                    FilePaths.parent(folder),
                                    above -> projects.contains(above) || isPackage(tree, above))
                            .isPresent();
            if (!inside) {
                units.add(new Unit(folder, "", Role.PACKAGES));
            }
        }
        return units;
    }

    private static boolean isPackage(FileTree tree, String folder) {
        return tree.has(FilePaths.join(folder, "__init__.py"));
    }

    private static String name(String file, String text) {
        if (!file.endsWith(".py")) {
            return new TomlFile(text).value("project.name", "tool.poetry.name", "metadata.name");
        }
        Matcher name = SETUP_NAME.matcher(text);
        return name.find(Math.max(0, text.lastIndexOf("setup("))) ? name.group(1) : "";
    }
}
