package org.trda.cli.discover;

import java.util.List;
import java.util.Optional;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.update.ModuleChange;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.LastRelease;
import org.trda.model.editing.Models;

/**
 * What {@code discover} prints.
 *
 * @param changes present after an update
 */
record Discovered(Survey survey, SystemModel model, Optional<List<ModuleChange>> changes) {
    List<SoftwareModule> modules() {
        return Models.modules(model);
    }

    LastRelease release() {
        return LastRelease.of(model).orElse(LastRelease.ASSUMED);
    }
}
