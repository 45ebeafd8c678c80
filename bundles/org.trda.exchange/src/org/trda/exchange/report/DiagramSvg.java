package org.trda.exchange.report;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Palette;
import org.trda.exchange.diagram.Diagram;
import org.trda.exchange.diagram.Diagram.Box;
import org.trda.exchange.diagram.DiagramLayout;
import org.trda.exchange.diagram.DiagramStyle;
import org.trda.exchange.report.DiagramStrips.Strip;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView.ModuleRow;

/** Draws the reliability block diagram, each module with its hours and its reliability or its faults left. */
final class DiagramSvg {
    private static final DiagramStyle STYLE = new DiagramStyle(146, 54, 24, 1020);
    private static final int PADDING = 8;
    private static final int MOST_PHASES_IN_BAR = 10;

    private final Markup out;
    private final Diagram diagram;
    private final Map<Block, ModuleRow> rows = new IdentityHashMap<>();
    private final double mostHours;
    private final boolean inFaults;

    private DiagramSvg(Markup out, Report report) {
        this.out = out;
        inFaults = report.plan().countsFaults();
        diagram = DiagramLayout.of(report.model().getStructure(), STYLE);
        List<SoftwareModule> modules = Models.modules(report.model());
        for (int i = 0; i < modules.size(); i++) {
            rows.put(modules.get(i), report.plan().modules().get(i));
        }
        mostHours =
                rows.values().stream().mapToDouble(ModuleRow::totalHours).max().orElse(0);
    }

    static void write(Markup out, Report report) {
        DiagramSvg svg = new DiagramSvg(out, report);
        out.open("div", "class", "diagram", "style", "max-width:" + svg.diagram.width() + "px");
        DiagramStrips.of(svg.diagram).forEach(svg::strip);
        out.close();
    }

    private void strip(Strip strip) {
        String view = "0 " + strip.top() + " " + diagram.width() + " " + (strip.bottom() - strip.top());
        out.open("svg", "viewBox", view, "role", "img", "aria-label", "Reliability block diagram");
        for (Box box : strip.boxes()) {
            if (box.block() instanceof Group group) {
                frame(box, group);
            }
        }
        StringBuilder wires = new StringBuilder();
        strip.wires()
                .forEach(wire -> wires.append("M" + wire.x1() + " " + wire.y1() + "L" + wire.x2() + " " + wire.y2()));
        out.element("path", "", "class", "wire", "d", wires);
        for (Diagram.Terminal end : List.of(diagram.start(), diagram.end())) {
            out.element("circle", "", "class", "terminal", "cx", end.x(), "cy", end.y(), "r", 4);
        }
        strip.boxes().stream().filter(box -> rows.containsKey(box.block())).forEach(this::module);
        out.close();
    }

    private void frame(Box box, Group group) {
        String rule = group.getKind() == GroupKind.SERIES
                ? "all"
                : group.getNeeded() + " of " + group.getMembers().size();
        double room = box.width() - 2 * PADDING - TextWidths.of(rule, 11) - 6;
        out.open("g", "class", "group").element("title", group.getName() + "\n" + rule + " must work");
        rectangle(box);
        out.element("text", TextWidths.fit(group.getName(), 12, room), "x", box.x() + PADDING, "y", box.y() + 16)
                .element(
                        "text",
                        group.getMembers().size() > 1 ? rule : "",
                        "class",
                        "rule",
                        "x",
                        box.right() - PADDING,
                        "y",
                        box.y() + 16)
                .close();
    }

    private void module(Box box) {
        ModuleRow row = rows.get(box.block());
        String result = inFaults
                ? Figure.amount(row.faults().left()).text() + " left"
                : Figures.reliability(row.logReliability());
        String mark = row.weakestLink() ? "▲ " : "";
        out.open("g", "class", row.weakestLink() ? "module weakest" : "module")
                .element(
                        "title",
                        row.name() + "\n" + Figures.count(row.totalHours(), "hour")
                                + (inFaults ? "\nFaults: " : "\nReliability ") + result);
        rectangle(box);
        int room = box.width() - 2 * PADDING;
        String hours = Figures.hours(Math.rint(row.totalHours())) + " h";
        double scale = Math.min(1, room / TextWidths.of(hours + " " + result, 11.5));
        out.element(
                        "text",
                        TextWidths.fit(mark + row.name(), 12.5, room),
                        "class",
                        "name",
                        "x",
                        box.x() + PADDING,
                        "y",
                        box.y() + 18)
                .open("g", "font-size", 11.5 * scale)
                .element("text", hours, "x", box.x() + PADDING, "y", box.y() + 35)
                .element("text", result, "text-anchor", "end", "x", box.right() - PADDING, "y", box.y() + 35)
                .close();
        bar(row.hours(), box.x() + PADDING, box.bottom() - 12, room);
        out.close();
    }

    private void rectangle(Box box) {
        out.element(
                "rect",
                "",
                "class",
                "box",
                "x",
                box.x(),
                "y",
                box.y(),
                "width",
                box.width(),
                "height",
                box.height(),
                "rx",
                6);
    }

    /** The hours of each phase, in the colours of the chart of hours. */
    private void bar(List<Double> hours, int left, int top, int room) {
        int step = Math.ceilDiv(hours.size(), MOST_PHASES_IN_BAR);
        double x = left;
        for (int first = 0; first < hours.size(); first += step) {
            double sum = hours.subList(first, Math.min(hours.size(), first + step)).stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            if (sum > 0) {
                String colour = Palette.phase(first / step, Math.ceilDiv(hours.size(), step))
                        .hex(false);
                out.element("rect", "", "x", x, "y", top, "width", room * sum / mostHours, "height", 5, "fill", colour);
                x += room * sum / mostHours;
            }
        }
    }
}
