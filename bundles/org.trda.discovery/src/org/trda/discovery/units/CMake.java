package org.trda.discovery.units;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.units.Unit.Role;

/** A unit is a folder that defines a library or a program. One that only adds sources to a target is part of its parent. */
final class CMake implements BuildSystem {
    /** Projects wrap the two commands in their own, such as llvm_add_library or add_clang_library. */
    private static final Pattern TARGET = Pattern.compile(
            "(?im)^[ \\t]{0,40}+\\w{0,40}(?:add|cc)_\\w{0,40}(?:library|executable|module)"
                    + "\\s{0,9}+\\(\\s{0,40}+(?:NAME\\s{1,40}+)?+\"?+([^\\s)\"]{1,200}+)(?!\\s{1,40}+(?:\\w{1,9}\\s)?(?:ALIAS|IMPORTED))");

    @Override
    public String label() {
        return "CMake";
    }

    @Override
    public List<Unit> units(FileTree tree) {
        List<Unit> units = new ArrayList<>();
        for (String file : tree.named("CMakeLists.txt"::equals)) {
            String code =
                    tree.text(file).lines().map(line -> line.split("#", 2)[0]).collect(Collectors.joining("\n"));
            List<String> targets = TARGET.matcher(code)
                    .results()
                    .map(target -> target.group(1))
                    .toList();
            // In a clone without content, the file's place is all that is known.
            if (!targets.isEmpty() || code.isEmpty()) {
                units.add(
                        new Unit(FilePaths.parent(file), targets.size() == 1 ? targets.getFirst() : "", Role.PACKAGES));
            }
        }
        return units;
    }
}
