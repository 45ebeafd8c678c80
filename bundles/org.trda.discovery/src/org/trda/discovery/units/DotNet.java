package org.trda.discovery.units;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.units.Unit.Role;

/** A unit is an MSBuild project. One that brings in a test runner holds tests, whatever it is called. */
final class DotNet implements BuildSystem {
    private static final Set<String> PROJECTS = Set.of("csproj", "fsproj", "vbproj", "vcxproj", "shproj");
    private static final Set<String> RUNNERS =
            Set.of("microsoft.net.test.sdk", "xunit", "xunit.v3", "nunit", "mstest", "tunit", "benchmarkdotnet");

    @Override
    public String label() {
        return ".NET";
    }

    @Override
    public List<Unit> units(FileTree tree) {
        return tree.named(name -> PROJECTS.contains(FilePaths.extension(name))).stream()
                .map(file -> unit(file, new XmlFile(tree.text(file))))
                .toList();
    }

    private static Unit unit(String file, XmlFile project) {
        String folder = FilePaths.parent(file);
        String name = FilePaths.name(file);
        return isTest(project)
                ? Unit.ofTests(folder)
                : new Unit(folder, name.substring(0, name.lastIndexOf('.')), Role.WHOLE);
    }

    private static boolean isTest(XmlFile project) {
        String declared = project.first("/Project/PropertyGroup/IsTestProject");
        if (!declared.isEmpty()) {
            return declared.equalsIgnoreCase("true");
        }
        return project.first("/Project@Sdk").startsWith("MSTest.Sdk")
                || project.all("/Project/ItemGroup/PackageReference@Include").stream()
                        .anyMatch(reference -> RUNNERS.contains(reference.toLowerCase(Locale.ROOT)));
    }
}
