package org.trda.discovery.survey;

import java.util.List;

/**
 * Which code counts, and what a module is. The patterns are as in a .gitignore file.
 *
 * @param byFolder whether a module is each folder that directly holds source files, and not a unit of the build
 */
public record Scope(boolean byFolder, List<String> includes, List<String> excludes) {
    public static final Scope USUAL = new Scope(false, List.of(), List.of());

    public Scope {
        includes = List.copyOf(includes);
        excludes = List.copyOf(excludes);
    }
}
