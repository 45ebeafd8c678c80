package org.trda.ui.tests.create;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trda.model.SystemModel;
import org.trda.model.file.ModelFiles;
import org.trda.model.planning.InputDigest;
import org.trda.model.validation.ModelValidator;
import org.trda.ui.wizards.create.Example;

class ExamplesTest {
    @Test
    void everyExampleIsValidUpToDateAndMarkedAsSynthetic() throws Exception {
        for (Example example : Example.values()) {
            SystemModel model = ModelFiles.read(example.content(), example.fileName());
            assertEquals(List.of(), ModelValidator.validate(model), example.fileName());
            assertFalse(InputDigest.isOutOfDate(model), example.fileName());
            assertTrue(model.getDescription().contains("ynthetic"), example.fileName());
        }
    }
}
