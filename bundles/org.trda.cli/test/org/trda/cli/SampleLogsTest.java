package org.trda.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.cli.CommandLines.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trda.cli.CommandLines.Result;

/** Synthetic files that each stand for a way to misread a log, with their right values. */
class SampleLogsTest {
    private static final Pattern ADVICE = Pattern.compile("(?m)^(?:Read|Take) .* \\((--.*)\\)\\.$");
    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    private Path folder = Path.of("");

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    private Result fit(String sample, String options) throws IOException {
        Path file = folder.resolve(sample);
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("synthetic/" + sample))) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
        List<Object> line = new ArrayList<>(List.of("fit", file, "--format", "json"));
        ARGUMENT.matcher(options).results().forEach(word -> line.add(word.group(word.group(1) == null ? 2 : 1)));
        return run(line.toArray());
    }

    private static List<JsonObject> modules(Result result) {
        JsonObject json = result.succeeded().json();
        return json.has("modules")
                ? json.getAsJsonArray("modules").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .toList()
                : List.of(json);
    }

    private static String counts(Result result) {
        return modules(result).stream()
                .map(module -> module.get("name").getAsString() + " " + module.get("failures"))
                .collect(Collectors.joining(", "));
    }

    private static double parameter(Result result, String name) {
        JsonObject goelOkumoto =
                modules(result).getFirst().getAsJsonArray("fits").get(0).getAsJsonObject();
        return goelOkumoto.getAsJsonObject("parameters").get(name).getAsDouble();
    }

    private static double observed(JsonObject module) {
        return module.get("observed").getAsDouble();
    }

    /** Follows each reading that a question offers, all of which must work. */
    private List<Result> answers(String sample, String options) throws IOException {
        List<Result> answers = new ArrayList<>();
        for (MatchResult advice :
                ADVICE.matcher(fit(sample, options).failed(1).err()).results().toList()) {
            answers.add(fit(sample, options + " " + advice.group(1)).succeeded());
        }
        assertFalse(answers.isEmpty());
        return answers;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            issue-types.csv         | Kiln 9                          | counted 9 and left out 7 that are no bugs (Story 4, Task 2, Epic 1)
            resolutions.csv         | Kiln 9                          | 4 duplicates; 2 invalid (INVALID); 1 not reproducible
            two-products.csv        | Forge/General 6, Mill/General 6 | Read 12 rows from Bugzilla
            components-in-cell.csv  | Kiln 8, Loom 8                  | 4 bugs are shared by several components, and count for each
            repeated-components.csv | Loom 9, Kiln 9                  | count for each
            summary-first.csv       | Login 3, Search 4               | counted 5 and left out none
            stack-trace.csv         | Login 2                         | Read 2 rows
            footer.csv              | footer 6                        | left out 1 that is no data (row 8)
            french-jira.csv         | french-jira 6                   | 2024-01-15 to 2024-02-21
            azure.csv               | Login 2, Search 1               | from Azure DevOps
            issues.json             | issues 4                        | from GitHub
            filtered.xlsx           | Login 6                         | left out 6 hidden by the workbook
            dates-cum-faults.csv    | dates-cum-faults 26             | 2024-03-01 to 2024-03-10
            """)
    void aDatedSampleGivesItsCountsAndSaysHow(String sample, String expected, String words) throws IOException {
        Result result = fit(sample, "--hours-per-day 8");
        assertEquals(expected, counts(result));
        assertTrue(result.err().contains(words), result.err());
    }

    @Test
    void theFitsAreThoseOfTheRowsThatCount() throws IOException {
        for (String sample : List.of("issue-types.csv", "resolutions.csv")) {
            Result result = fit(sample, "--hours-per-day 8");
            assertEquals(9.23, parameter(result, "a"), 0.005);
            assertEquals(0.01151, parameter(result, "b"), 0.000005);
        }
        assertEquals(27.97, parameter(fit("dates-cum-faults.csv", "--hours-per-day 8"), "a"), 0.005);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            issue-types.csv | --all-rows                          | Kiln 16
            issue-types.csv | --where "Issue Type=Bug,story"      | Kiln 13
            issue-types.csv | --where "Issue Type+=Epic"          | Kiln 10
            issue-types.csv | --where "Issue key!=K-1,K-3"        | Kiln 8
            resolutions.csv | --where Resolution=DUPLICATE        | Kiln 4
            filtered.xlsx   | --all-rows                          | Login 12
            two-products.csv | --where Product=Mill               | Mill/General 6
            two-products.csv | --map General=All                  | All 12
            two-products.csv | --module-column Product            | Forge 6, Mill 6
            components-in-cell.csv | --where Components=Kiln      | Kiln 8
            components-in-cell.csv | --map Kiln,Loom=Works        | Works 12
            components-in-cell.csv | --module-column none         | components-in-cell 12
            bugzilla.csv    | --clock Changed                     | Login 1, Search 1
            """)
    void optionsOverruleTheRule(String sample, String options, String expected) throws IOException {
        assertEquals(expected, counts(fit(sample, "--hours-per-day 8 " + options)));
    }

    @Test
    void whatLacksADateOrFailuresIsRefused() throws IOException {
        fit("bugzilla.csv", "--hours-per-day 8").failed(1, "no date of creation", "Change Columns", "Opened");
        fit("no-date.csv", "--hours-per-day 8").failed(1, "no date", "Created");
        fit("no-failures-column.csv", "").failed(1, "No column gives the failures");
        fit("issue-types.csv", "--where Type").failed(2, "COLUMN=VALUE");
        fit("issue-types.csv", "--where Colour=red").failed(1, "no column \"Colour\"");
        fit("issue-types.csv", "--where Components=Klin").failed(1, "No row has \"Klin\"", "\"Kiln\"");
    }

    @Test
    void aQuestionOffersTheRightReading() throws IOException {
        Result weeks = answers("short-rows.dat", "").getFirst();
        assertEquals("short-rows 51", counts(weeks));
        assertEquals(53.18, parameter(weeks, "a"), 0.005);
        assertEquals(12.83, parameter(answers("numbered-gaps.csv", "").getLast(), "a"), 0.005);
        Result releases = answers("two-releases.csv", "--clock Execution_hrs --failures Defects")
                .getFirst();
        assertEquals("P 23, Q 17", counts(releases));
        modules(releases).forEach(release -> assertEquals(600, observed(release)));
        assertEquals("P 23, Q 17", counts(answers("two-releases.csv", "").getFirst()));
    }

    @Test
    void totalsThatAreNotKnownAreBridged() throws IOException {
        Result result = fit("wide-na.csv", "--clock Month --failures Kiln --failures-are totals");
        assertEquals("wide-na 14", counts(result));
        assertEquals(5, observed(modules(result).getFirst()));
    }

    @Test
    void aDurationIsInHoursWhateverItsFormat() throws IOException {
        assertEquals(24, observed(modules(fit("minutes.xlsx", "")).getFirst()));
    }
}
