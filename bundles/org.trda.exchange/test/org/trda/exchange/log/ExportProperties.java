package org.trda.exchange.log;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.ReadOptions;

/** Reports written in any tracker's dialect, with any text beside them, read back to the bugs of each day. */
class ExportProperties {
    private static final LocalDate START = LocalDate.of(2024, 1, 20);
    private static final List<String> COMPONENTS = List.of("Kiln", "Loom & Co", "Öfen");

    /** Each list of two has the word for a bug that counts, then that for one that does not. */
    record Dialect(
            String header, List<String> types, List<String> outcomes, String component, String date, String language) {}

    record Report(int day, int component, boolean bug, boolean rejected, String summary, String description) {
        boolean counts() {
            return bug && !rejected;
        }
    }

    /** The headings of id, type, outcome, date, component, summary and description. */
    private static final List<Dialect> DIALECTS = List.of(
            dialect(
                    "Issue key|Issue Type|Resolution|Created|Component/s|Summary|Description",
                    "Bug|Story",
                    "Done|Duplicate",
                    "",
                    "dd/MMM/yy h:mm a",
                    "en"),
            dialect(
                    "Vorgangsschlüssel|Vorgangstyp|Lösung|Erstellt|Komponenten|Zusammenfassung|Beschreibung",
                    "Fehler|Aufgabe",
                    "|Nicht reproduzierbar",
                    "",
                    "dd/MMM/yy HH:mm",
                    "de"),
            dialect(
                    "Clé de ticket|Type de ticket|Résolution|Création|Composants|Résumé|Description",
                    "Bug|Tâche",
                    "Terminé|Doublon",
                    "",
                    "dd/MMM/yy h:mm a",
                    "fr"),
            dialect("问题关键字|问题类型|解决结果|创建日期|模块|概要|描述", "缺陷|故事", "完成|重复", "", "dd/MMMM/yy h:mm a", "zh"),
            dialect(
                    "Bug ID|Severity|Resolution|Opened|Component|Summary|Comment",
                    "major|enhancement",
                    " ---|WORKSFORME",
                    "",
                    "yyyy-MM-dd HH:mm:ss",
                    "en"),
            dialect(
                    "ID|Work Item Type|Reason|Created Date|Area Path|Title|Repro Steps",
                    "Bug|User Story",
                    "Fixed|Cannot Reproduce",
                    "Shop\\",
                    "M/d/yyyy h:mm:ss a",
                    "en"),
            dialect(
                    "Núm|Tipo|Estado|Creado|Categoría|Asunto|Descripción",
                    "Errores|Tareas",
                    "Nueva|Rechazada",
                    "",
                    "dd/MM/yyyy HH:mm",
                    "es"),
            dialect(
                    "Núm|Gravidade|Resolução|Data de Envio|Categoria|Resumo|Descrição",
                    "grande|recurso",
                    "aberto|duplicado",
                    "",
                    "d 'de' MMMM 'de' yyyy",
                    "pt"),
            dialect(
                    "Issue ID|Labels|Labels|Created At (UTC)|Labels|Title|Description",
                    "type::bug|type::feature",
                    "P1|duplicate",
                    "component::",
                    "yyyy-MM-dd HH:mm:ss",
                    "en"));

    private static final Dialect GITHUB =
            dialect("", "bug|enhancement", "COMPLETED|DUPLICATE", "area/", "yyyy-MM-dd'T'HH:mm:ss'Z'", "en");

    private static Dialect dialect(
            String header, String types, String outcomes, String component, String date, String language) {
        return new Dialect(
                header, List.of(types.split("\\|")), List.of(outcomes.split("\\|")), component, date, language);
    }

    @Provide
    Arbitrary<Dialect> dialects() {
        return Arbitraries.of(DIALECTS);
    }

    /** The first is a bug of 20 January, which tells the day from the month. */
    @Provide
    Arbitrary<List<Report>> reports() {
        Arbitrary<String> text = Arbitraries.of(
                        "# ",
                        "Total",
                        "Created",
                        "Duplicate",
                        "Story",
                        "Failures",
                        "12",
                        "2024-05-05",
                        ",",
                        ";",
                        "\t",
                        "\"",
                        "\n",
                        "\r\n",
                        " ",
                        "|",
                        "=1+1",
                        "NA",
                        "é",
                        "故障",
                        "{",
                        "\\",
                        "---",
                        "\tat a.B.c")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
        Arbitrary<Boolean> mostly = Arbitraries.of(0, 1, 2).map(number -> number > 0);
        return Combinators.combine(
                        Arbitraries.integers().between(0, 340),
                        Arbitraries.integers().between(0, 2),
                        mostly,
                        mostly.map(is -> !is),
                        text,
                        text)
                .as(Report::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12)
                .map(reports -> {
                    List<Report> all = new ArrayList<>(reports);
                    all.set(
                            0,
                            new Report(
                                    0,
                                    0,
                                    true,
                                    false,
                                    reports.getFirst().summary(),
                                    reports.getFirst().description()));
                    return all;
                });
    }

    private static List<String> cells(Dialect dialect, int number, Report report) {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(dialect.date(), Locale.forLanguageTag(dialect.language()));
        return List.of(
                String.valueOf(5000 - number),
                dialect.types().get(report.bug() ? 0 : 1),
                dialect.outcomes().get(report.rejected() ? 1 : 0),
                format.format(START.plusDays(report.day()).atTime(number * 2, 5)),
                dialect.component() + COMPONENTS.get(report.component()),
                report.summary(),
                report.description());
    }

    @Property(tries = 300, seed = "12")
    void aTableReadsBack(
            @ForAll("dialects") Dialect dialect,
            @ForAll("reports") List<Report> reports,
            @ForAll @IntRange(max = 2) int separator,
            @ForAll boolean quoteAll,
            @ForAll boolean utf16,
            @ForAll long order)
            throws InputException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(",;\t".charAt(separator))
                .setQuoteMode(quoteAll ? QuoteMode.ALL : QuoteMode.MINIMAL)
                .get();
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of(dialect.header().split("\\|"))));
        reports.forEach(report -> rows.add(cells(dialect, rows.size() - 1, report)));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            List<String> shuffled = new ArrayList<>(row);
            Collections.shuffle(shuffled, new Random(order));
            text.append(format.format(shuffled.toArray())).append("\r\n");
        }
        assertReadBack(reports, text.toString(), utf16);
    }

    @Property(tries = 100, seed = "12")
    void jsonReadsBack(@ForAll("reports") List<Report> reports, @ForAll boolean utf16) throws InputException {
        JsonArray issues = new JsonArray();
        for (Report report : reports) {
            List<String> cells = cells(GITHUB, issues.size(), report);
            JsonObject issue = new JsonObject();
            JsonArray labels = new JsonArray();
            List.of(cells.get(1), cells.get(4)).forEach(labels::add);
            issue.addProperty("body", report.description());
            issue.addProperty("createdAt", cells.get(3));
            issue.add("labels", labels);
            issue.addProperty("number", Integer.valueOf(cells.get(0)));
            issue.addProperty("stateReason", cells.get(2));
            issue.addProperty("title", report.summary());
            issues.add(issue);
        }
        assertReadBack(reports, issues.toString(), utf16);
    }

    private static void assertReadBack(List<Report> reports, String text, boolean utf16) throws InputException {
        Map<String, Integer> expected = new TreeMap<>();
        reports.stream()
                .filter(Report::counts)
                .forEach(report ->
                        expected.merge(COMPONENTS.get(report.component()) + " " + (report.day() + 1), 1, Integer::sum));
        byte[] bytes = text.getBytes(utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        FailureLogs read = FailureLogs.read(LogFiles.read(bytes, "log", ReadOptions.DETECT, List.of()), LogTexts.DAILY);
        Map<String, Integer> found = new TreeMap<>();
        read.logs()
                .forEach(log -> log.log().stretches().stream()
                        .filter(stretch -> stretch.failures() > 0)
                        .forEach(stretch -> found.put(log.name() + " " + (int) stretch.to(), stretch.failures())));
        assertEquals(expected, found, text);
        LogTexts.assertHas(
                read.notes().getFirst(),
                "Read " + Figures.count(reports.size(), "row"),
                "counted " + reports.stream().filter(Report::counts).count() + " and");
    }
}
