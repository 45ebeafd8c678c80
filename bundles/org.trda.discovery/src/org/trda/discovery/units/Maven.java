package org.trda.discovery.units;

import java.util.List;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.units.Unit.Role;

/** A unit is a pom.xml, unless it only lists others. */
final class Maven implements BuildSystem {
    @Override
    public String label() {
        return "Maven";
    }

    @Override
    public List<Unit> units(FileTree tree) {
        return tree.named("pom.xml"::equals).stream()
                .map(file -> unit(FilePaths.parent(file), new XmlFile(tree.text(file))))
                .toList();
    }

    private static Unit unit(String folder, XmlFile pom) {
        String packaging = pom.first("/project/packaging");
        if (packaging.equals("eclipse-test-plugin")) {
            return Unit.ofTests(folder);
        }
        List<String> sources = folders(folder, pom.all("/project/build/sourceDirectory"));
        List<String> tests = folders(folder, pom.all("/project/build/testSourceDirectory")).stream()
                .filter(test -> !FilePaths.isWithin(folder, test)
                        && sources.stream().noneMatch(source -> FilePaths.isWithin(source, test)))
                .toList();
        Role role = packaging.equals("pom") ? Role.NO_PRODUCT : Role.WHOLE;
        return new Unit(folder, pom.first("/project/artifactId"), role, sources, tests);
    }

    private static List<String> folders(String folder, List<String> named) {
        return named.stream()
                .map(path -> path.replaceFirst("^\\$\\{(project\\.)?basedir}", "."))
                .filter(path -> !path.isEmpty() && !path.contains("${"))
                .flatMap(path -> FilePaths.resolve(folder, path).stream())
                .toList();
    }
}
