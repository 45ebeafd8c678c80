package org.trda.discovery;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.function.Executable;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.FoundModule;
import org.trda.discovery.survey.Request;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.survey.Surveyor;

/** Short ways to make surveys and look into them. */
final class Surveys {
    private Surveys() {}

    static Survey survey(Path... folders) throws InputException {
        return survey(Scope.USUAL, folders);
    }

    static Survey survey(Scope scope, Path... folders) throws InputException {
        return Surveyor.survey(new Request(List.of(folders), Optional.empty(), scope, false, List.of()), Progress.NONE);
    }

    static Survey survey(Path folder, String at) throws InputException {
        return Surveyor.survey(
                new Request(List.of(folder), Optional.of(at), Scope.USUAL, false, List.of()), Progress.NONE);
    }

    static Set<String> paths(Survey survey) {
        return names(survey).keySet();
    }

    /** By path. */
    static Map<String, String> names(Survey survey) {
        return survey.modules().stream().collect(Collectors.toMap(FoundModule::path, FoundModule::name));
    }

    static FoundModule module(Survey survey, String path) {
        return survey.modules().stream()
                .filter(module -> module.path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    static void assertNoted(Survey survey, String words) {
        assertTrue(
                survey.notes().stream().anyMatch(note -> note.contains(words)),
                survey.notes().toString());
    }

    static void assertRefused(String words, Executable work) {
        String message = assertThrows(InputException.class, work).getMessage();
        assertTrue(message.contains(words), message);
    }
}
