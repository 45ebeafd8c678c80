package org.trda.discovery.units;

import java.util.List;
import org.trda.discovery.files.FileTree;

/** Reads one kind of build file, as untrusted text: nothing is run or fetched, and what cannot be understood is passed over. */
interface BuildSystem {
    /** Where a folder has the files of several, the first one names it. */
    List<BuildSystem> ALL = List.of(
            new Maven(),
            new Gradle(),
            new Cargo(),
            new GoModules(),
            new DotNet(),
            new PythonPackages(),
            new Npm(),
            new CMake(),
            new EclipseProjects());

    String label();

    List<Unit> units(FileTree tree);
}
