package org.trda.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.trda.model.validation.Finding;

/**
 * Remembers which module had each name first. Of two with one name the validator blames the later in the file, but the
 * user looks for the error on the one just renamed.
 */
final class NameHolders {
    private Map<String, SoftwareModule> holders = Map.of();
    private Map<String, SoftwareModule> firstInFile = Map.of();

    void update(SystemModel model) {
        Map<String, SoftwareModule> now = new HashMap<>();
        firstInFile = new HashMap<>();
        for (SoftwareModule module : Models.modules(model)) {
            String name = nameOf(module);
            if (!name.isEmpty() && (firstInFile.putIfAbsent(name, module) == null || holders.get(name) == module)) {
                now.put(name, module);
            }
        }
        holders = now;
    }

    List<Finding> blamingNewcomers(List<Finding> findings) {
        return findings.stream()
                .map(found -> found.feature() == TrdaPackage.Literals.BLOCK__NAME
                                && found.element() instanceof SoftwareModule module
                                && holders.get(nameOf(module)) == module
                        ? new Finding(
                                found.severity(),
                                firstInFile.getOrDefault(nameOf(module), module),
                                found.feature(),
                                found.message())
                        : found)
                .toList();
    }

    private static String nameOf(SoftwareModule module) {
        return module.getName() == null ? "" : module.getName().strip();
    }
}
