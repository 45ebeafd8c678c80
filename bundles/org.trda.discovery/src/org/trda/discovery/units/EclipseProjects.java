package org.trda.discovery.units;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.units.Unit.Role;

/** A unit is a plug-in, or a folder with a .project file. */
final class EclipseProjects implements BuildSystem {
    private static final Pattern SYMBOLIC_NAME = Pattern.compile("(?m)^Bundle-SymbolicName: *+([\\w.-]{1,200})");

    @Override
    public String label() {
        return "Eclipse";
    }

    @Override
    public List<Unit> units(FileTree tree) {
        List<Unit> units = new ArrayList<>();
        for (String file : tree.named("MANIFEST.MF"::equals)) {
            // A manifest's long lines go on after a space.
            Matcher name = SYMBOLIC_NAME.matcher(tree.text(file).replaceAll("\\R ", ""));
            if (FilePaths.name(FilePaths.parent(file)).equals("META-INF") && name.find()) {
                units.add(new Unit(FilePaths.parent(FilePaths.parent(file)), name.group(1), Role.WHOLE));
            }
        }
        for (String file : tree.named(".project"::equals)) {
            String name = new XmlFile(tree.text(file)).first("/projectDescription/name");
            // Any folder becomes a project once Eclipse opens it, so that says little of how it is built.
            units.add(new Unit(FilePaths.parent(file), name, Role.PACKAGES));
        }
        return units;
    }
}
