package org.trda.exchange.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.trda.core.problem.Phases;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.modules.ModuleTables;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.table.Tables;
import org.trda.model.GroupKind;
import org.trda.model.ObjectiveKind;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaFactory;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Schedule;
import org.trda.model.editing.StructureEdits;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportsTest {
    private static final List<String> NAMES = List.of("=SUM(A1)", "<script>", "数据库 & \"cache\"");

    /** Three like modules in series, with 3,000 hours: each gets 1,000, and has this reliability. */
    private static final double MODULE_RELIABILITY = Math.exp(-200 * 30 * 0.006 * Math.exp(-6));

    private final SystemModel model = system(NAMES);

    @Test
    void thePageShowsNamesAsTextAndNeedsNoOtherFile() throws Exception {
        model.getPhases().getFirst().setName("</title><b>");
        Document page = page(report());
        assertEquals(List.of("</h1><img src=x>"), texts(page, "//h1"));
        assertEquals(NAMES, texts(page, "//section[@id='plan']//tbody/tr[not(@class='total')]/th"));
        assertEquals(
                NAMES,
                texts(page, "//text[@class='name']").stream()
                        .map(name -> name.replace("▲ ", ""))
                        .toList());
        assertEquals(
                List.of(), texts(page, "//script | //b | //img | //link | //@src | //@href[not(starts-with(., '#'))]"));
        assertEquals(List.of("Summary", "Charts", "Plan", "Diagram", "Assumptions"), texts(page, "//h2"));
        assertEquals(
                String.format(Locale.ROOT, "%.4f", Math.pow(MODULE_RELIABILITY, 3)),
                texts(page, "//section[@id='plan']//tr[@class='total']/td").get(3));
        assertNull(model.getAllocation());
    }

    @Test
    void thePageIsTheSameInAnyLocale() throws InputException {
        byte[] usual = HtmlPage.of(report(), Progress.NONE);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertArrayEquals(usual, HtmlPage.of(report(), Progress.NONE));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theWorkbookHasRealNumbersAndImportsAgain() throws InputException {
        List<Sheet> sheets = read(ReportFormat.XLSX);
        assertEquals(
                List.of("Summary", "Plan", "Phases", "Faults", "Results", "Modules"),
                sheets.stream().map(Sheet::name).toList());
        Row first = sheets.get(1).rows().get(1);
        assertEquals(new Cell(2, 0, "=SUM(A1)", Cell.Kind.TEXT), first.cell(0));
        assertEquals(new Cell(2, 3, "1000", Cell.Kind.NUMBER), first.cell(3));
        assertEquals(MODULE_RELIABILITY, Double.parseDouble(first.text(4)), 1e-14);
        SystemModel back = ModuleTables.toModel(ModuleTables.likeliest(sheets).getFirst(), "")
                .model();
        assertEquals(
                NAMES,
                Models.modules(back).stream().map(SoftwareModule::getName).toList());
    }

    @Test
    void csvHasARowForEachModuleAndNoFormula() throws InputException {
        assertTrue(PlanCsv.of(report().plan())
                .startsWith("subsystem,module,phase 1,phase 2,hours,reliability,cost\n,'=SUM(A1),"));
        List<Row> rows = read(ReportFormat.CSV).getFirst().rows();
        assertEquals(NAMES, rows.stream().skip(1).map(row -> row.text(1)).toList());
        assertEquals(MODULE_RELIABILITY, Double.parseDouble(rows.getLast().text(5)), 1e-14);
    }

    @Test
    void anOutOfDatePlanSaysSoAndClaimsNoProof() throws Exception {
        SystemModel changed = report().model();
        Models.modules(changed).getFirst().setA(300);
        Document page = page(Report.of(changed, "m.trda", false, Progress.NONE));
        assertTrue(texts(page, "//p[@class='caution']").getFirst().contains("out of date"));
        assertFalse(texts(page, "//main").getFirst().contains("Proven"));
        assertEquals(
                List.of(), texts(page(Report.of(changed, "m.trda", true, Progress.NONE)), "//p[@class='caution']"));
    }

    @Test
    void closedPhasesBringTheProgress() throws Exception {
        SystemModel underWay = report().model();
        Observation found = TrdaFactory.eINSTANCE.createObservation();
        found.setPhase(1);
        found.setHours(450);
        found.setFailures(61);
        Models.modules(underWay).getFirst().getObservations().add(found);
        underWay.getPhases().getFirst().setClosed(true);
        Document page = page(Report.of(underWay, "m.trda", true, Progress.NONE));
        assertEquals(
                List.of("500", "450", "61", "30"),
                texts(page, "(//section[@id='progress']//tbody/tr)[1]/td").subList(0, 4));
    }

    @Test
    void extremesStayReadable() throws Exception {
        PhaseEdits.setHours(model, Phases.even(0, 25));
        Models.modules(model).getFirst().setA(1000);
        Models.modules(model).getLast().setA(0);
        Report report = report();
        // ln r = -1000 * 0.006 * 200, and exp(-1200) = 7.0e-522.
        assertTrue(PlanCsv.of(report.plan()).contains(",7.0e-522,"));
        Document page = page(report);
        assertEquals(3, texts(page, "//section[@id='plan']//table").size());
        assertEquals(List.of(), texts(page, "//@*[contains(., 'NaN') or contains(., 'Infinity')] | //td[. = 'NaN']"));
        assertEquals("7.0e-522", read(ReportFormat.XLSX).get(1).rows().get(1).text(27));
    }

    @Test
    void aLargeDiagramIsCutBetweenItsModules() throws Exception {
        SystemModel large =
                system(IntStream.range(0, 120).mapToObj(i -> "module " + i).toList());
        Document page = page(Report.of(large, "m.trda", false, Progress.NONE));
        assertTrue(texts(page, "//div[@class='diagram']/svg").size() > 1);
        assertEquals(120, texts(page, "//text[@class='name']").size());
    }

    private static SystemModel system(List<String> names) {
        SystemModel model = Models.newSystem("</h1><img src=x>");
        PhaseEdits.setHours(model, Phases.even(3000, 2));
        for (String name : names) {
            SoftwareModule module = Models.newModule(name);
            module.setB(0.006);
            model.getStructure().getMembers().add(module);
        }
        return model;
    }

    private Report report() throws InputException {
        return Report.of(model, "m.trda", false, Progress.NONE);
    }

    private List<Sheet> read(ReportFormat format) throws InputException {
        return Tables.read(format.write(report(), Progress.NONE), "report", ReadOptions.DETECT);
    }

    /** But for its doctype and its meta elements, the page is well-formed XML. */
    private static Document page(Report report) throws Exception {
        String html = new String(ReportFormat.HTML.write(report, Progress.NONE), UTF_8);
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(html.replaceAll("<!DOCTYPE html>|<meta [^>]*>", ""))));
    }

    private static List<String> texts(Document page, String path) throws Exception {
        NodeList nodes =
                (NodeList) XPathFactory.newDefaultInstance().newXPath().evaluate(path, page, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void thePageLeadsWithWhatToExpect() throws Exception {
        Report report = report();
        Document page = page(report);
        assertEquals(List.of(report.plan().summary()), texts(page, "//p[@class='lead']"));
        double expected = Math.exp(report.plan().forecast().medianLogReliability());
        assertEquals(expected, Double.parseDouble(texts(page, "//strong").getFirst()), 0.005);
        assertEquals(
                List.of("This plan", "Even split", "Split by size"),
                texts(page, "(//section[@id='summary']//tbody)[1]/tr/th"));
    }

    @Test
    void datesBringATimelineAndTheTesters() throws Exception {
        // Each phase has 1,500 hours in 10 working days, and a module a third: 500 / 80 = 6.25 testers.
        Schedule.setDates(
                model,
                Stream.of("2027-01-04", "2027-01-17", "2027-01-31")
                        .map(LocalDate::parse)
                        .toList());
        Document page = page(report());
        assertEquals(
                List.of("2027-01-18", "2027-01-31", "10", "2027-01-29", "1,500", "18.8"),
                texts(page, "(//section[@id='schedule']//tbody)[1]/tr[2]/td"));
        assertEquals(List.of("6.3", "6.3"), texts(page, "(//section[@id='schedule']//tbody)[2]/tr[1]/td"));
        assertEquals(6, texts(page, "//section[@id='schedule']//rect").size());
    }

    @Test
    void theFewestFaultsNeedNoReliability() throws Exception {
        model.setObjective(ObjectiveKind.FAULTS);
        assertFalse(texts(page(report()), "//main")
                .getFirst()
                .toLowerCase(Locale.ROOT)
                .contains("reliability"));
    }

    @Test
    void theWorkbooksSumsAreFormulasThatFollowTheTimeRule() throws Exception {
        StructureEdits.group(Models.modules(model).subList(1, 3), GroupKind.PARALLEL, "");
        String sheet = part(ReportFormat.XLSX.write(report(), Progress.NONE), "xl/worksheets/sheet2.xml");
        for (String formula : List.of(
                "<f>SUM(B2:C2)</f><v>",
                "<f>SUM(B2,MAX(B3:B4))</f><v>1500",
                "<f>SUM(B2:B4)</f>",
                "<f>C7-C5+B8</f><v>0")) {
            assertTrue(sheet.contains(formula), formula + " is not in " + sheet);
        }
    }

    private static String part(byte[] workbook, String name) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            ZipEntry entry = zip.getNextEntry();
            while (!entry.getName().equals(name)) {
                entry = zip.getNextEntry();
            }
            return new String(zip.readAllBytes(), UTF_8);
        }
    }

    @Test
    void theSheetToFillInHasARowForEachOpenCell() throws InputException {
        List<Row> rows = read(ReportFormat.XLSX).get(4).rows();
        assertEquals(7, rows.size());
        assertEquals(
                List.of("2", NAMES.getLast(), "500", ""),
                IntStream.range(0, 4).mapToObj(rows.getLast()::text).toList());
    }

    @Test
    void aSinglePhaseNeedsNoTotal() throws InputException {
        PhaseEdits.setHours(model, List.of(3000L));
        List<Row> rows = read(ReportFormat.XLSX).get(1).rows();
        assertEquals(
                List.of("Phase 1", "Reliability"),
                List.of(rows.getFirst().text(1), rows.getFirst().text(2)));
        assertEquals(
                List.of("Hours to spare", "0", ""),
                IntStream.range(0, 3).mapToObj(rows.getLast()::text).toList());
    }
}
