package org.trda.discovery.units;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.units.Unit.Role;

/** A unit is a go.mod, named by the end of its module path, less a major version. */
final class GoModules implements BuildSystem {
    private static final Pattern MODULE = Pattern.compile("(?m)^module[\\s(\"]{1,20}+([^\\s\")]{1,300})");

    @Override
    public String label() {
        return "Go";
    }

    @Override
    public List<Unit> units(FileTree tree) {
        return tree.named("go.mod"::equals).stream()
                .map(file -> new Unit(FilePaths.parent(file), name(tree.text(file)), Role.PACKAGES))
                .toList();
    }

    private static String name(String text) {
        Matcher module = MODULE.matcher(text);
        return module.find() ? FilePaths.name(module.group(1).replaceFirst("[/.]v\\d+$", "")) : "";
    }
}
