package org.trda.exchange.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.ActualHoursChart;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.TimelineChart;
import org.trda.model.planning.KeyFigures;
import org.trda.model.planning.PlanColumns;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;

/** A report as one page that needs no other file, and has no script. */
final class HtmlPage {
    private final Markup out = new Markup();
    private final Report report;
    private final PlanView plan;

    private HtmlPage(Report report) {
        this.report = report;
        plan = report.plan();
    }

    static byte[] of(Report report, Progress progress) {
        return new HtmlPage(report)
                .write(ReportCharts.ofPlan(report, progress), ReportCharts.ofFailures(report, progress));
    }

    private byte[] write(List<ChartData> charts, List<ChartData> forecasts) {
        Map<String, Runnable> sections = new LinkedHashMap<>();
        sections.put("Summary", this::summary);
        sections.put("Charts", () -> planCharts(charts));
        sections.put("Plan", this::plan);
        if (plan.dates().isPresent()) {
            sections.put("Schedule", this::schedule);
        }
        sections.put("Diagram", this::diagram);
        if (plan.closedPhases() > 0) {
            sections.put("Progress", this::progress);
        }

        if (!forecasts.isEmpty()) {
            sections.put("Forecast", () -> forecast(forecasts));
        }
        sections.put("Assumptions", this::assumptions);

        out.verbatim("<!DOCTYPE html>\n").open("html", "lang", "en");
        head();
        out.open("body").open("main");
        header();
        out.open("nav");
        sections.keySet().forEach(title -> out.element("a", title, "href", "#" + title.toLowerCase(Locale.ROOT)));
        out.close();
        sections.forEach((title, content) -> {
            out.open("section", "id", title.toLowerCase(Locale.ROOT)).element("h2", title);
            content.run();
            out.close();
        });
        return out.element("footer", "Made with TRDA.").close().close().close().toUtf8();
    }

    private void head() {
        out.open("head")
                .single("meta", "charset", "utf-8")
                .single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .single(
                        "meta",
                        "http-equiv",
                        "Content-Security-Policy",
                        "content",
                        "default-src 'none'; style-src 'unsafe-inline'")
                .element("title", "Test plan: " + report.title());
        try (InputStream style = HtmlPage.class.getResourceAsStream("page.css")) {
            out.open("style")
                    .verbatim(new String(style.readAllBytes(), StandardCharsets.UTF_8))
                    .close()
                    .close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void header() {
        String closed = plan.closedPhases() > 0 ? ", " + plan.closedPhases() + " closed" : "";
        String size = Figures.count(plan.modules().size(), "module") + " · "
                + Figures.count(plan.phases().size(), "phase") + closed;
        out.open("header")
                .element("p", "Test plan · " + size, "class", "kicker")
                .element("h1", report.title());
        if (!report.model().getDescription().isBlank()) {
            out.element("p", report.model().getDescription(), "class", "description");
        }
        out.close();
    }

    private void summary() {
        out.element("p", plan.summary(), "class", "lead");
        Summary.cautions(report).forEach(caution -> out.element("p", caution, "class", "caution"));
        out.open("div", "class", "tiles");
        KeyFigures.of(plan).forEach(this::tile);
        out.close().open("ul", "class", "details");
        Summary.details(report).forEach(detail -> out.element("li", detail));
        out.close();
        if (plan.closedPhases() < plan.phases().size()) {
            HtmlTables.write(out, PlanTables.faults(plan));
        }
        HtmlTables.write(out, PlanTables.phases(plan));
    }

    private void tile(KeyFigures.Tile tile) {
        out.open("p", "title", tile.meaning(), "class", tile.warning() ? "warning" : "")
                .element("span", tile.label())
                .element("strong", tile.text())
                .element("span", tile.remark())
                .close();
    }

    private void planCharts(List<ChartData> charts) {
        charts(charts);
        if (!report.withAlternatives()) {
            note("With more than " + Figures.count(Report.MOST_MODULES_FOR_ALTERNATIVES, "module")
                    + ", a report leaves out the charts of other costs and budgets. The editor's Plan page has them.");
        }
    }

    private void charts(List<ChartData> charts) {
        out.open("div", "class", "charts");
        charts.forEach(chart -> ChartSvg.write(out, chart, ChartSvg.HALF_WIDTH));
        out.close();
    }

    private void plan() {
        note("Test hours by module and phase"
                + (plan.closedPhases() > 0 ? "; closed phases show the hours spent. " : ". ")
                + (plan.sharesHours()
                        ? "Redundant modules are tested at the same time, so a column adds up to more than the system's hours. "
                        : "")
                + (plan.problem().hasPins() ? "A star marks a pinned cell. " : "")
                + PlanColumns.effects(plan).stream()
                        .map(column -> column.title() + ": " + column.meaning())
                        .collect(Collectors.joining(" "))
                + (plan.showsReliability() ? " ▲ marks the weakest link." : ""));
        int weakest =
                plan.modules().stream().map(ModuleRow::weakestLink).toList().indexOf(true);
        HtmlTables.write(out, PlanTables.hours(plan).build(), weakest);
    }

    private void schedule() {
        note("A tester works " + Figures.count(plan.dates().orElseThrow().hoursPerDay(), "hour")
                + " on each working day. A phase with hours to spare ends early.");
        PlanTables.schedule(plan).ifPresent(table -> HtmlTables.write(out, table));
        TimelineChart.of(plan).ifPresent(chart -> ChartSvg.write(out, chart, ChartSvg.FULL_WIDTH));
        PlanTables.testers(plan).ifPresent(table -> HtmlTables.write(out, table));
    }

    private void forecast(List<ChartData> forecasts) {
        note(
                "The failures so far of the modules that have failed most, and as a fan, those to expect from further testing.");
        charts(forecasts);
    }

    private void diagram() {
        note(
                "Blocks along a line must all work; of blocks one below another, as many as their frame says. Each module shows its test hours, its "
                        + (plan.countsFaults()
                                ? "faults left, and a bar of its hours by phase."
                                : "reliability, and a bar of its hours by phase; ▲ marks the weakest link."));
        DiagramSvg.write(out, report);
    }

    private void progress() {
        note("What the " + (plan.closedPhases() == 1 ? "closed phase" : plan.closedPhases() + " closed phases")
                + " spent and found, and how that has moved the estimates. ");
        HtmlTables.write(out, ProgressTables.modules(report));
        charts(List.of(ActualHoursChart.of(report.model(), plan.closedPhases())));
        ReportTable changes = ProgressTables.changes(report);
        if (!changes.rows().isEmpty()) {
            out.element("h3", "What replanning changed in the open phases");
            HtmlTables.write(out, changes);
        }
    }

    private void assumptions() {
        out.open("dl");
        Assumptions.general(report)
                .forEach((subject, sentence) -> out.element("dt", subject).element("dd", sentence));
        out.close();
        HtmlTables.write(out, Assumptions.modules(report));
    }

    private void note(String text) {
        out.element("p", text, "class", "note");
    }
}
