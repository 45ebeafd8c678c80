package org.trda.exchange.report;

import org.trda.core.text.Figures;
import org.trda.exchange.table.Xlsx;

/**
 * A number in a report.
 *
 * @param text as the page shows it
 * @param cell as the workbook holds it: in full, under a format that shows about the same
 */
record Amount(String text, Object cell) {
    static Amount hours(double hours) {
        return styled(Figures.hours(hours), hours, hours == Math.rint(hours) ? "#,##0" : "#,##0.00");
    }

    static Amount cost(double cost) {
        return styled(Figures.cost(cost), cost, cost == 0 || cost >= 0.005 ? "#,##0.00" : "0.00E+00");
    }

    static Amount share(double share) {
        return styled(share > 0 && share < 1e-3 ? "< 0.1%" : Figures.percent(share), share, "0.0%");
    }

    static Amount number(double value) {
        return new Amount(Figures.significant(value, 4), value);
    }

    /** One that may be of any magnitude. */
    static Amount scientific(double value) {
        return styled(Figures.significant(value, 2), value, "0.0E+00");
    }

    static Amount reliability(double log) {
        return reliability(Figures.reliability(log), log);
    }

    /** No format shows a reliability below 1 as 1. */
    static Amount reliability(String text, double log) {
        if (!(PlanCsv.reliability(log) instanceof Double value)) {
            return new Amount(text, text);
        }
        if (text.startsWith("1 -")) {
            return styled(text, value, "\"just under 1\"");
        }
        return styled(text, value, text.contains("e") ? "0.0E+00" : text.replaceAll("\\d", "0"));
    }

    private static Amount styled(String text, double value, String format) {
        return new Amount(text, new Xlsx.Styled(value, format));
    }
}
