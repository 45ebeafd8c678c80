package org.trda.exchange.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.trda.exchange.log.LogTexts.DAILY;
import static org.trda.exchange.log.LogTexts.assertHas;
import static org.trda.exchange.log.LogTexts.assertRefused;
import static org.trda.exchange.log.LogTexts.brief;
import static org.trda.exchange.log.LogTexts.counts;
import static org.trda.exchange.log.LogTexts.read;
import static org.trda.exchange.log.LogTexts.sheets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.rows.BugList;
import org.trda.exchange.log.rows.ColumnValues;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.exchange.log.rows.Condition;
import org.trda.exchange.log.rows.Selection;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;
import org.trda.model.RowRule;

/** Synthetic exports with the columns that each tracker writes by default. */
class TrackerExportsTest {
    private static final String GITHUB_API = """
            [{"url":"u","html_url":"https://example.org/o/r/issues/1","id":91,"number":1,"title":"Crash",
              "user":{"login":"ada","type":"User"},"labels":[{"id":5,"name":"bug"},{"name":"area/login"}],
              "state":"open","milestone":{"title":"1.0","created_at":"2020-01-01T00:00:00Z"},"comments":3,
              "created_at":"2024-03-01T09:00:00Z","closed_at":null,"body":"at a\\n\\tb","state_reason":null,
              "reactions":{"total_count":7}},
             {"number":2,"labels":[{"name":"bug"}],"created_at":"2024-03-02T09:00:00Z","pull_request":{"url":"u"}}]
            [{"number":3,"labels":[{"name":"bug"}],"created_at":"2024-03-03T09:00:00Z","state_reason":"duplicate"},
             {"number":4,"labels":[{"name":"area: login"}],"created_at":"2024-03-04T09:00:00Z","type":{"name":"Bug"}},
             {"number":5,"labels":[],"created_at":"2024-03-05T09:00:00Z"}]
            """;

    private static void assertRead(String export, String counts, String... account) throws InputException {
        FailureLogs read = read(export, DAILY);
        assertEquals(counts, counts(read));
        assertHas(read.notes().toString(), account);
    }

    private static LogOptions where(String condition) throws InputException {
        return DAILY.with(new Selection(List.of(Condition.parse(condition)), false));
    }

    @Test
    void jira() throws InputException {
        assertRead("""
                Summary,Issue key,Issue id,Issue Type,Status,Project key,Project name,Resolution,Created,Updated,Component/s,Votes,Labels,Labels,Time Spent,Custom field (Count)
                a,S-1,101,Bug,Done,S,Shop,Done,01/Mar/24 9:05 AM,,Login,2,,,3600,5
                b,S-2,102,Production Defect,Done,S,Shop,Won't Fix,02/Mar/24 9:05 AM,,Login,0,enhancement,,,
                c,S-3,103,Bug,Done,S,Shop,Cannot Reproduce,03/Mar/24 9:05 AM,,Login,0,,,,
                d,S-4,104,Bug,Open,S,Shop,,04/Mar/24 9:05 AM,,Login,0,ui,duplicate,,
                e,S-5,105,Chore of ours,Open,S,Shop,,05/Mar/24 9:05 AM,,Login,0,,,,
                """, "Login 2", "from Jira", "1 that is no bug (Chore of ours); 1 duplicate; 1 not reproducible");
    }

    @Test
    void bugzilla() throws InputException {
        assertRead("""
                bug_id,"product","component","bug_severity","bug_status","resolution","short_desc","opendate","changeddate"
                1,"Shop","Layout: Images, Video","major","NEW"," ---","a","2024-03-01 10:00:00","2024-05-01 10:00:00"
                2,"Shop","Layout: Images, Video","enhancement","NEW"," ---","b","2024-03-02 10:00:00","2024-05-01 10:00:00"
                3,"Shop","DOM","minor","RESOLVED","WONTFIX","c","2024-03-03 10:00:00","2024-05-01 10:00:00"
                """, "Layout: Images, Video 1, DOM 1", "from Bugzilla", "(enhancement)");
    }

    @Test
    void azureDevOps() throws InputException {
        String export = """
                ID,Work Item Type,Title,State,Reason,Area Path,Tags,Created Date,Changed Date
                1,Bug,a,Closed,Verified,Shop\\Web\\Core,,3/1/2024 3:45:12 PM,3/25/2024 1:00:00 PM
                2,Bug,b,New,New,Shop\\App\\Core,ui; blocker,3/2/2024 3:45:12 PM,3/2/2024 4:00:00 PM
                3,Bug,c,Closed,As Designed,Shop\\Web,,3/3/2024 3:45:12 PM,3/3/2024 4:00:00 PM
                4,Issue,d,New,New,Shop\\Web,,3/4/2024 3:45:12 PM,3/4/2024 4:00:00 PM
                5,Bug,e,New,New,Shop\\Web,,3/5/2024 3:45:12 PM,3/5/2024 4:00:00 PM
                """;
        assertRead(export, "Web/Core 1, App/Core 1, Web 1", "from Azure DevOps", "1 invalid");
        FailureLogs matched = read(export, DAILY.with(ComponentMap.EMPTY.onto(List.of("web", "App", "Core"))));
        assertEquals("web 2, App 1", counts(matched));
        assertHas(matched.warnings().toString(), "\"Shop/Web/Core\" to be a part of \"web\"");
        assertEquals("Web/Core 1, Web 1", counts(read(export, where("Area Path=Shop\\Web"))));
    }

    @Test
    void aComponentMatchesTheOneModuleThatEndsInItsName() throws InputException {
        ComponentMap map = ComponentMap.EMPTY.onto(List.of("org.shop.ui", "org.shop.web.core", "org.shop.app.core"));
        FailureLogs read = read("Created,Component\n2024-03-01,UI\n2024-03-02,Core\n", DAILY.with(map));
        assertEquals("org.shop.ui 1, Core 1", counts(read));
        assertHas(read.warnings().toString(), "\"UI\" to be a part of \"org.shop.ui\"");
    }

    @Test
    void aCommaMakesAListOnlyWhereAnItemAlsoStandsElsewhere() throws InputException {
        String export = "Created,Components\n2024-03-01,\"Import, Export\"\n";
        assertEquals("Import, Export 1", counts(read(export, DAILY)));
        assertHas(read(export, DAILY).warnings().toString(), "as one component", "--map Import=Import");
        assertEquals(
                "Import 1, Export 1",
                counts(read(
                        export, DAILY.with(ComponentMap.EMPTY.with(ComponentMap.Assignment.parse("Import=Import"))))));
        assertEquals("Import 1, Export 2", counts(read(export + "2024-03-02,Export\n", DAILY)));
    }

    @Test
    void redmine() throws InputException {
        assertRead("""
                #,Project,Tracker,Status,Subject,Updated,Category,Start date,Estimated time,Spent time,% Done,Created
                14,Shop,Bug,New,a,03/20/2024 10:00 AM,Login,03/01/2024,2.00,1.00,0,03/04/2024 10:00 AM
                13,Shop,Feature,New,b,03/20/2024 10:00 AM,Login,03/01/2024,,0.00,0,03/03/2024 10:00 AM
                12,Shop,Bug,Rejected,c,03/20/2024 10:00 AM,Login,03/01/2024,,0.00,0,03/02/2024 10:00 AM
                11,Shop,Bug,Closed,d,03/20/2024 10:00 AM,,03/01/2024,,0.00,100,03/01/2024 10:00 AM
                """, "Login 1, No component 1", "from Redmine", "1 invalid (Rejected)");
        assertRefused(
                "#,Tracker,Status,Priority,Subject,Assignee,Updated\n1,Bug,New,Normal,a,,03/20/2024 10:00 AM\n",
                DAILY,
                "no date of creation",
                "All Columns");
    }

    @Test
    void mantis() throws InputException {
        assertRead("""
                Id,Project,Priority,Severity,Reproducibility,Product Version,Category,Date Submitted,View Status,Updated,Summary,Status,Resolution,Duplicate ID
                0000001,Shop,normal,crash,always,1.2,Login,2024-03-01,public,2024-04-01,a,resolved,fixed,0
                0000002,Shop,normal,feature,N/A,1.2,Login,2024-03-02,public,2024-04-01,b,new,open,0
                0000003,Shop,normal,minor,random,1.2,Login,2024-03-03,public,2024-04-01,c,closed,no change required,0
                0000004,Shop,normal,minor,always,1.2,Search,2024-03-04,public,2024-04-01,d,closed,open,1
                0000005,Shop,normal,text,have not tried,1.2,Search,2024-03-05,public,2024-04-01,e,new,open,0
                """, "Login 1, Search 1", "from Mantis", "1 that is no bug (feature); 1 duplicate; 1 invalid");
    }

    @Test
    void gitLab() throws InputException {
        assertRead("""
                Title,Description,Issue ID,URL,State,Author Username,Created At (UTC),Closed At (UTC),Weight,Labels,Time Spent
                a,,1,https://example.org/-/issues/1,Open,ada,2024-03-01 09:00:00,,3,"type::bug,component::Login",0
                b,,2,https://example.org/-/issues/2,Open,ada,2024-03-02 09:00:00,,1,"type::feature,component::Login",0
                c,,3,https://example.org/-/issues/3,Closed,ada,2024-03-03 09:00:00,,,"bug::functional,closed::duplicate",0
                d,,4,https://example.org/-/issues/4,Open,ada,2024-03-04 09:00:00,,,,0
                """, "Login 1", "from GitLab", "type::feature", "no bug label", "1 duplicate");
    }

    @Test
    void gitHubsApiInPages() throws InputException {
        assertRead(GITHUB_API, "login 2", "5 rows from GitHub", "1 duplicate; 1 pull request");
        assertEquals("login 1", counts(read(GITHUB_API, where("milestone=1.0"))));
        assertRefused(GITHUB_API.substring(0, 200), DAILY, "log.csv, line 3", "cut off");
        assertRefused("[]", DAILY, "no issues");
    }

    @Test
    void theGitHubCommandInEachOfItsForms() throws InputException {
        String bug =
                "{\"createdAt\":\"2024-03-01T09:00:00Z\",\"labels\":[{\"name\":\"\uD83D\uDC1B Bug\"}],\"number\":1}";
        String wish = "{\"createdAt\":\"2024-03-02T09:00:00Z\",\"labels\":[{\"name\":\"not a bug\"}],\"number\":2}";
        for (String form : List.of(
                "[%s,%s]",
                "%s\n%s\n",
                "[[%s],[%s]]",
                "// March\n```json\n[%s,%s]\n```",
                "{\"total_count\":2,\"items\":[%s,%s]}",
                "{\"data\":{\"repository\":{\"issues\":{\"nodes\":[%s,%s]}}}}")) {
            assertRead(form.formatted(bug, wish), "log 1", "2 rows from GitHub");
        }
        byte[] utf16 = ("[" + bug + "]").getBytes(StandardCharsets.UTF_16);
        assertEquals(
                "x 1", counts(FailureLogs.read(LogFiles.read(utf16, "x.json", ReadOptions.DETECT, List.of()), DAILY)));
        assertRefused("[{\"number\":1,\"title\":\"a\",\"state\":\"OPEN\"}]", DAILY, "no date of creation", "createdAt");
    }

    @Test
    void withNoBugLabelAnywhereEveryIssueCountsWithAWarning() throws InputException {
        String export = "number,labels,createdAt\n1,oops,2024-03-01\n2,,2024-03-02\n3,question,2024-03-03\n";
        assertEquals("log 2", counts(read(export, DAILY)));
        assertHas(read(export, DAILY).warnings().toString(), "No type or label says", "--where");
        assertEquals("log 1", counts(read(export, where("labels=oops"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Vorgangsschlüssel;Vorgangstyp;Lösung;Erstellt;Komponente(n) | Fehler   | Aufgabe | Duplikat       | 14/Mär/24 3:45 PM
            Nr;Tracker;Status;Angelegt;Kategorie;Thema              | Fehler   | Feature | Abgewiesen     | 14.03.2024 15:45
            Clé de ticket;Type de ticket;Résolution;Création;Composants | Bogue    | Récit   | Doublon        | jeu. 14 mars 2024 à 9h15
            Clave de incidencia;Tipo de Incidencia;Resolución;Creada;Componente(s) | Error | Historia | No se puede reproducir | 14 de marzo de 2024
            Chave da item;Tipo de item;Resolução;Criado;Componentes     | Defeito  | Tarefa  | Duplicado      | 14/mar./24 3:45 PM
            问题关键字;问题类型;解决结果;创建日期;模块                        | 故障     | 任务    | 无法再现       | 14/三月/24 3:45 下午
            ID;工作项类型;原因;创建日期;区域路径                             | Bug      | 用户情景 | 重复          | 2024年3月14日 下午3:45
            """)
    void eachLanguage(String header, String bug, String work, String rejected, String date) throws InputException {
        String export = header + "\n1;" + bug + ";;2024-03-12;Kiln\n2;" + bug + ";;" + date + ";Kiln\n3;" + work + ";;"
                + date + ";Kiln\n4;" + bug + ";" + rejected + ";" + date + ";Kiln\n";
        assertEquals("Kiln: 1=1 2=0 3=1", brief(read(export, DAILY)));
    }

    @Test
    void everyMonthIsKnownAsJavaSpellsIt() throws InputException {
        for (String language : List.of("en", "de", "fr", "es", "pt", "zh")) {
            for (String pattern : List.of("dd/MMM/yy", "d MMMM yyyy")) {
                DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
                for (Month month : Month.values()) {
                    LocalDate day = LocalDate.of(2024, month, 5);
                    assertEquals(
                            Optional.of(day),
                            read("Created\n" + format.format(day), DAILY).lastDate());
                }
            }
        }
    }

    @Test
    void aColumnUnderAnyHeadingMaySayWhatARowIs() throws InputException {
        assertRead(
                "Date,Soort,Afloop\n2024-03-01,Bug,\n2024-03-02,Bug,RESOLVED DUPLICATE\n2024-03-03,Story,\n2024-03-04,Bug,\n",
                "log 2",
                "(Story); 1 duplicate");
        assertRead("Date,Type\n2024-03-01,Crash\n2024-03-02,Layout\n2024-03-03,Docs\n", "log 2", "(Docs)");
    }

    @Test
    void thePagesOfOneExportAreOneList() throws InputException {
        String header = "Issue key,Issue Type,Created,Components\n";
        List<Sheet> pages = new ArrayList<>(sheets(header + "S-1,Bug,2024-03-01,a\nS-2,Bug,2024-03-02,b\n", "1.csv"));
        pages.addAll(sheets(header + "S-2,Bug,2024-03-02,b\n" + header + "S-3,Bug,2024-03-03,\"a, b\"\n", "2.csv"));
        FailureLogs read = FailureLogs.read(pages, DAILY);
        assertHas(read.notes().toString(), "1 listed twice (S-2); 1 that is no data (row 3)");
        assertEquals("a: 1=1 2=0 3=1 | b: 1=0 2=1 3=1", brief(read));
    }

    @Test
    void weekendsAndHolidaysAreNoTestHours() throws InputException {
        String export = "Created\n2024-03-01\n2024-03-02\n2024-03-04\n2024-03-07\n";
        LogOptions.Calendar calendar =
                DAILY.calendar().on(WorkingWeek.MONDAY_TO_FRIDAY, Set.of(LocalDate.of(2024, 3, 5)));
        FailureLogs read = read(export, DAILY.with(calendar));
        assertEquals("log: 1=2 2=1 3=0 4=1", brief(read));
        assertHas(read.warnings().toString(), "1 failure of days without testing");
    }

    @Test
    void theBoxesOfTheValuesChooseTheRows() throws InputException {
        Selection selection = Selection.BUGS;
        for (ColumnValues column : BugList.columnValues(FailureLogs.bugLists(sheets(GITHUB_API, "x"), DAILY))) {
            for (ColumnValues.Value value : column.values()) {
                selection = selection.with(column.column(), value, true);
            }
        }
        LogOptions all = DAILY.with(selection).with(new Columns(Columns.NONE, null, null, null, null));
        assertEquals("log 5", counts(read(GITHUB_API, all)));
        assertFalse(selection.conditions().stream().anyMatch(condition -> condition.rule() != RowRule.ALSO));
    }

    @Test
    void aLongExportReadsTheSameWithoutItsDescriptions(@TempDir Path folder) throws IOException, InputException {
        StringBuilder text = new StringBuilder("Summary,Issue key,Issue Type,Description,Created,Components,Team\n");
        for (int row = 0; row < 3_000; row++) {
            text.append("# %d,S-%d,%s,\"a,\nb %d\",%s,c%d,t%d\n"
                    .formatted(
                            row,
                            row,
                            row % 3 == 0 ? "Task" : "Bug",
                            row,
                            LocalDate.of(2024, 1, 1).plusDays(row % 90),
                            row % 2,
                            row % 500));
        }
        Path file = Files.writeString(folder.resolve("log.csv"), text + "Exported by Pat Doe\n");
        LogOptions options = where("Team!=t1");
        List<Sheet> cut = LogFiles.read(file, "log.csv", ReadOptions.DETECT, options.namedColumns(), Progress.NONE);
        assertEquals("", cut.getFirst().rows().get(2_000).text(3));
        assertEquals("c0 1000, c1 996", counts(FailureLogs.read(cut, options)));
        assertEquals(read(text + "Exported by Pat Doe\n", options), FailureLogs.read(cut, options));
    }
}
