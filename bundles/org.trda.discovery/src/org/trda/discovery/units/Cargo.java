package org.trda.discovery.units;

import java.util.List;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.units.Unit.Role;

/** A unit is a package. A manifest with a workspace and no package only lists others. */
final class Cargo implements BuildSystem {
    @Override
    public String label() {
        return "Cargo";
    }

    @Override
    public List<Unit> units(FileTree tree) {
        return tree.named("Cargo.toml"::equals).stream()
                .map(file -> unit(FilePaths.parent(file), new TomlFile(tree.text(file))))
                .toList();
    }

    private static Unit unit(String folder, TomlFile manifest) {
        boolean virtual = manifest.has("workspace") && !manifest.has("package");
        return new Unit(folder, manifest.value("package.name"), virtual ? Role.NO_PRODUCT : Role.WHOLE);
    }
}
