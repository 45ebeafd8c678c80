package org.trda.model.parameters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage.Literals;
import org.trda.model.editing.Models;
import org.trda.model.planning.Allocator;
import org.trda.model.planning.InputDigest;

/** Holds the descriptors to the metamodel, so that a new parameter cannot be half added. */
class DescriptorsTest {
    /** What plans, records and discovery write, and users do not type. */
    private static final Set<String> NOT_TYPED = Set.of(
            "id",
            "plannedHours",
            "previousHours",
            "path",
            "reason",
            "derivedA",
            "derivedB",
            "derivedSize",
            "components",
            "closed",
            "formatVersion",
            "byFolder",
            "includes",
            "excludes",
            "knownPaths");

    private final SystemModel model = Models.newSystem("Synthetic");
    private final SoftwareModule module = Models.newModule("core");

    DescriptorsTest() {
        model.getStructure().getMembers().add(module);
    }

    static Stream<Arguments> owners() {
        return Stream.of(
                Arguments.of(Literals.SOFTWARE_MODULE, ModuleParameters.ALL),
                Arguments.of(Literals.GROUP, GroupParameters.ALL),
                Arguments.of(Literals.PHASE, PhaseParameters.ALL),
                Arguments.of(Literals.SYSTEM_MODEL, Settings.ALL));
    }

    @ParameterizedTest
    @MethodSource("owners")
    void everyInputHasOneDescriptorWithALabelOfItsOwn(EClass owner, List<Descriptor<?>> descriptors) {
        assertEquals(
                owner.getEAllAttributes().stream()
                        .map(EAttribute::getName)
                        .filter(name -> !NOT_TYPED.contains(name))
                        .sorted()
                        .toList(),
                descriptors.stream()
                        .filter(Descriptor::isStored)
                        .map(descriptor -> descriptor.feature().getName())
                        .sorted()
                        .toList());
        List<String> labels = descriptors.stream().map(Descriptor::label).toList();
        assertEquals(labels.stream().distinct().toList(), labels);
    }

    @Test
    void everyParameterOfAModuleHasHeadingsOfItsOwn() {
        assertEquals(
                List.of(),
                ModuleParameters.ALL.stream()
                        .filter(parameter -> parameter.names().isEmpty())
                        .toList());
        List<String> headings = ModuleParameters.ALL.stream()
                .flatMap(parameter -> parameter.names().stream())
                .toList();
        assertEquals(headings.stream().distinct().toList(), headings);
    }

    @Test
    void aChangedInputOutdatesThePlanUnlessItHasNoBearing() throws NoPlanException {
        // Under these settings, weights, uncertainties and the target all count.
        model.setObjective(ObjectiveKind.FAULTS);
        model.setConfidence(0.8);
        Allocator.allocate(model, 0, Progress.NONE).applyTo(model);

        assertEquals(
                List.of("Name", "Size", "Fault density", "Description"),
                harmless(ModuleParameters.ALL, copy -> Models.modules(copy).getFirst()));
        assertEquals(
                List.of("Name", "Last day", "Testers"),
                harmless(PhaseParameters.ALL, copy -> copy.getPhases().getFirst()));
        assertEquals(
                Stream.concat(
                                Stream.of(Settings.NAME, Settings.DESCRIPTION),
                                Section.flatten(
                                        List.of(Settings.EVOLUTION, PhaseParameters.CALENDAR, Settings.LAST_RELEASE)))
                        .map(Descriptor::label)
                        .toList(),
                harmless(Settings.ALL, copy -> copy));
    }

    /** The labels of the values that can change, each alone, and leave the plan current. */
    private <T extends EObject> List<String> harmless(List<Descriptor<T>> descriptors, Function<SystemModel, T> owner) {
        List<String> labels = new ArrayList<>();
        for (Descriptor<T> descriptor : descriptors) {
            SystemModel copy = Models.snapshot(model);
            descriptor.store(owner.apply(copy), another(descriptor, descriptor.get(owner.apply(copy))));
            if (!InputDigest.isOutOfDate(copy)) {
                labels.add(descriptor.label());
            }
        }
        return labels;
    }

    private static @Nullable Object another(Descriptor<?> descriptor, @Nullable Object value) {
        if (descriptor.type() == ValueType.CHOICE) {
            return descriptor.choices().keySet().stream()
                    .filter(choice -> !choice.equals(value))
                    .findFirst()
                    .orElseThrow();
        }
        try {
            return descriptor.parse("other", text -> 0.375, text -> 7L);
        } catch (InputException refused) {
            throw new AssertionError(refused);
        }
    }
}
