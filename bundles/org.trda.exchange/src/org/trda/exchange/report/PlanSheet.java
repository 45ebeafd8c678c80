package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;
import org.trda.exchange.table.Xlsx;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanTotal;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;

/** The workbook's sheet of hours. Its sums are formulas, so that they follow when somebody tries other hours. */
final class PlanSheet {
    /** The longest formula that Excel opens. */
    private static final int LONGEST_FORMULA = 8_192;

    private static final int MOST_ARGUMENTS = 255;

    private final Report report;
    private final PlanView plan;
    private final List<List<Object>> rows;
    private final int firstPhase;
    private final int total;
    private final int system;

    private PlanSheet(Report report) {
        this.report = report;
        plan = report.plan();
        ReportTable.Builder<ModuleRow> builder = PlanTables.hours(plan);
        if (plan.showsReliability()) {
            builder.column(
                    "Chance of failure",
                    module -> Figure.number(-Math.expm1(module.logReliability())),
                    Figure.number(-Math.expm1(plan.logReliability())));
        }
        ReportTable table = builder.build();
        rows = SheetRows.rows(table);
        firstPhase = table.textColumns();
        total = firstPhase + plan.phases().size();
        system = rows.size() - 1;
    }

    static Xlsx.Tab of(Report report) {
        return new PlanSheet(report).tab();
    }

    private Xlsx.Tab tab() {
        for (int row = 1; row <= system && hasTotal(); row++) {
            live(row, total, "SUM(" + Xlsx.address(row, firstPhase) + ":" + Xlsx.address(row, total - 1) + ")");
        }
        for (int column = firstPhase; column < total; column++) {
            int at = column;
            Optional<String> hours = plan.problem().timeRule() == TimeRule.SUM
                    ? Optional.of("SUM(" + range(column, 0, system - 2) + ")")
                    : hoursOf(plan.problem().structure(), column);
            hours.filter(formula -> formula.length() <= LONGEST_FORMULA)
                    .ifPresent(formula -> live(system, at, formula));
        }
        if (plan.sharesHours()) {
            addPersonHours();
        }
        addBalance();
        return new Xlsx.Tab("Plan", rows, rows.size() - system);
    }

    /** The time rule as a formula. Empty where a spreadsheet could not hold it. */
    private Optional<String> hoursOf(Structure block, int column) {
        List<String> parts = new ArrayList<>();
        List<Structure> members = block.members();
        for (int from = 0, to = 0; from < members.size(); from = ++to) {
            if (members.get(from) instanceof Structure.Leaf first) {
                while (to + 1 < members.size() && members.get(to + 1) instanceof Structure.Leaf) {
                    to++;
                }
                parts.add(range(column, first.module(), first.module() + to - from));
            } else {
                parts.add(hoursOf(members.get(from), column).orElse(""));
            }
        }
        String function = plan.problem().timeRule().runsSideBySide(block) ? "MAX(" : "SUM(";
        return parts.size() > MOST_ARGUMENTS || parts.contains("")
                ? Optional.empty()
                : Optional.of(function + String.join(",", parts) + ")");
    }

    private static String range(int column, int firstModule, int lastModule) {
        return Xlsx.address(firstModule + 1, column)
                + (lastModule > firstModule ? ":" + Xlsx.address(lastModule + 1, column) : "");
    }

    private void addPersonHours() {
        List<Object> row = addRow(PlanTotal.PERSON_HOURS.label());
        for (int column = firstPhase; column < total + (hasTotal() ? 1 : 0); column++) {
            double hours = column == total
                    ? plan.personHours()
                    : plan.phases().get(column - firstPhase).personHours();
            row.add(formula("SUM(" + range(column, 0, system - 2) + ")", hours));
        }
    }

    /** Each phase's own hours, and what it leaves of them and of those that earlier ones carried over. */
    private void addBalance() {
        int ownRow = rows.size();
        List<Object> own = addRow("Budget");
        List<Object> spare = addRow("Hours to spare");
        boolean carryOver = plan.problem().carryOver();
        double left = 0;
        for (int phase = 0; phase < plan.phases().size(); phase++) {
            int column = firstPhase + phase;
            long hours = report.model().getPhases().get(phase).getHours();
            left = (carryOver ? left : Math.min(0, left))
                    + hours
                    - plan.phases().get(phase).hours();
            String before = Xlsx.address(ownRow + 1, column - 1);
            String carried = carryOver ? "+" + before : "+MIN(0," + before + ")";
            own.add(SheetRows.styled(Figure.hours(hours)));
            spare.add(formula(
                    Xlsx.address(ownRow, column) + "-" + Xlsx.address(system, column) + (phase == 0 ? "" : carried),
                    left));
        }
        if (hasTotal()) {
            own.add(formula(
                    "SUM(" + Xlsx.address(ownRow, firstPhase) + ":" + Xlsx.address(ownRow, total - 1) + ")",
                    plan.budget()));
            spare.add(formula(Xlsx.address(ownRow, total) + "-" + Xlsx.address(system, total), plan.hoursLeft()));
        }
    }

    private boolean hasTotal() {
        return plan.phases().size() > 1;
    }

    private List<Object> addRow(String label) {
        List<Object> row = new ArrayList<>(Collections.nCopies(firstPhase, ""));
        row.set(0, label);
        rows.add(row);
        return row;
    }

    private void live(int row, int column, String expression) {
        rows.get(row).set(column, new Xlsx.Formula(expression, (Xlsx.Styled)
                rows.get(row).get(column)));
    }

    private static Xlsx.Formula formula(String expression, double hours) {
        return new Xlsx.Formula(expression, new Xlsx.Styled(hours, SheetRows.hoursFormat(hours)));
    }
}
