package org.trda.exchange.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;

/** Reads logs from text, and writes them briefly: "5=2" is two failures up to hour 5, and "5!" one at hour 5. */
final class LogTexts {
    static final LogOptions DAILY = LogOptions.DETECT.with(new LogOptions.Calendar(1.0, null, null, null));

    private LogTexts() {}

    static FailureLogs read(String text) throws InputException {
        return read(text, LogOptions.DETECT);
    }

    static FailureLogs read(String text, LogOptions options) throws InputException {
        return FailureLogs.read(sheets(text, "log.csv"), options);
    }

    static List<Sheet> sheets(String text, String name) throws InputException {
        return LogFiles.read(text.getBytes(StandardCharsets.UTF_8), name, ReadOptions.DETECT, List.of());
    }

    /** Each module and its failures. */
    static String counts(FailureLogs read) {
        return read.logs().stream()
                .map(log -> log.name() + " " + log.log().failures())
                .collect(Collectors.joining(", "));
    }

    static String brief(FailureLogs read) {
        return read.logs().stream()
                .map(log -> log.name() + ": "
                        + log.log().stretches().stream().map(LogTexts::brief).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | "));
    }

    private static String brief(Stretch stretch) {
        return Figures.exact(stretch.to()) + (stretch.endsInFailure() ? "!" : "=" + stretch.failures());
    }

    static void assertWarned(String text, String expected, String... words) throws InputException {
        FailureLogs read = read(text);
        assertEquals(expected, brief(read));
        assertHas(read.warnings().toString(), words);
    }

    static void assertRefused(String text, LogOptions options, String... words) {
        assertHas(assertThrows(InputException.class, () -> read(text, options)).getMessage(), words);
    }

    static void assertHas(String message, String... words) {
        for (String word : words) {
            assertTrue(message.contains(word), word + " is not in: " + message);
        }
    }
}
