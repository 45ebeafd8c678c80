package org.trda.exchange.log;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.trda.core.estimation.Fit;
import org.trda.core.estimation.FitReport;
import org.trda.core.text.InputException;
import org.trda.exchange.log.LogOptions.Calendar;

class DamagedLogProperties {
    private static final LogOptions OPTIONS = LogOptions.DETECT.with(new Calendar(8.0, null, null, null));

    @Provide
    Arbitrary<String> logs() {
        Arbitrary<String> heading = Arbitraries.of(
                "T",
                "FC",
                "CFC",
                "FT",
                "IF",
                "time",
                "fault",
                "indicator",
                "module",
                "date",
                "hours",
                "other",
                "",
                "3");
        Arbitrary<String> cell = Arbitraries.frequencyOf(
                Tuple.of(20, Arbitraries.of("0", "1", "1", "2", "5", "40")),
                Tuple.of(
                        2,
                        Arbitraries.of("", "-1", "0.5", "1e-300", "1e9", "1e400", "NaN", "x", "2024-01-05", "1/2/24")));
        return Arbitraries.integers()
                .between(1, 3)
                .flatMap(width -> Combinators.combine(
                                heading.list().ofSize(width),
                                cell.list().ofSize(width).list().ofMaxSize(6))
                        .as(DamagedLogProperties::text));
    }

    private static String text(List<String> headings, List<List<String>> rows) {
        StringBuilder text = new StringBuilder(String.join(";", headings));
        rows.forEach(row -> text.append('\n').append(String.join(";", row)));
        return text.toString();
    }

    @Property(tries = 1_500, seed = "1")
    void anyTableGivesSoundFitsOrAMessage(@ForAll("logs") String text) {
        try {
            for (ModuleLog log : LogTexts.read(text, OPTIONS).logs()) {
                for (Fit fit : FitReport.of(log.log()).fits()) {
                    if (fit instanceof Fit.Found found) {
                        assertTrue(found.growth().a() > 0 && found.growth().b() > 0);
                        assertTrue(Double.isFinite(found.aic()
                                + found.growth().a()
                                + found.growth().b()));
                    }
                }
            }
        } catch (InputException refused) {
            assertTrue(refused.getMessage().startsWith("log.csv"), refused.getMessage());
        }
    }
}
