package org.trda.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

class ModelValidatorTest {
    private final SystemModel model = Models.newSystem("shop");
    private final Group group = Models.newGroup(GroupKind.PARALLEL, "Storage");
    private final SoftwareModule module = Models.newModule("primary");

    ModelValidatorTest() {
        model.getStructure().getMembers().add(group);
        group.getMembers().add(module);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            module | a                 | -1       | module "primary": Expected faults (a) must be at least 0, but is -1.
            module | b                 | 0        | must be above 0
            module | b                 | NaN      | must be a finite number
            module | growthModel       | logistic | is not one of goel-okumoto, delayed-s
            module | x                 | 3        | y is missing
            module | minReliability    | 1        | below 1
            module | name              | ' '      | needs a name
            group  | needed            | 2        | group "Storage": Members needed must be from 1 to the 1 it has
            phase  | hours             | -5       | phase 2: Hours must be at least 0
            phase  | closed            | true     | an earlier one is open
            system | missionTime       | 0        | system: Mission time must be above 0
            system | targetReliability | 95       | such as 0.95
            system | objective         | cost     | give a target reliability
            system | solver            | magic    | is not one of optimal, de
            system | population        | 5        | at least 6
            """)
    void eachMistakeGivesOneErrorAtItsElement(String place, String feature, String value, String words) {
        EObject element = switch (place) {
            case "module" -> module;
            case "group" -> group;
            case "phase" -> model.getPhases().get(1);
            default -> model;
        };
        EAttribute attribute = (EAttribute) element.eClass().getEStructuralFeature(feature);
        element.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value));
        List<Finding> findings = ModelValidator.validate(model);
        assertEquals(1, findings.size(), findings.toString());
        assertSame(element, findings.getFirst().element());
        assertTrue(
                findings.getFirst().describe().contains(words),
                findings.getFirst().describe());
    }

    @Test
    void allMistakesAreReportedAtOnce() {
        group.getMembers().add(Models.newModule("primary"));
        group.getMembers().add(Models.newGroup(GroupKind.SERIES, "empty"));
        module.setMinHours(10);
        module.setMaxHours(5L);
        assertEquals(
                List.of("name", "maxHours", "name", "members"),
                ModelValidator.validate(model).stream()
                        .map(finding -> finding.feature().getName())
                        .toList());
    }

    @Test
    void aModuleWithNoFaultsNeedsNoDetectionRate() {
        module.setA(0);
        module.setB(0);
        assertEquals(List.of(), ModelValidator.validate(model));
    }
}
