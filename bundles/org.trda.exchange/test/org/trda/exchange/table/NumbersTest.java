package org.trda.exchange.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trda.core.text.InputException;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0.006 | 0.006
            0,006 | 0.006
            ,5 | 0.5
            12. | 12
            1.234 | 1.234
            6E-3 | 0.006
            6,125e-3 | 0.006125
            1,234.5 | 1234.5
            1.234,5 | 1234.5
            1.234.567 | 1234567
            1 234,5 | 1234.5
            1\u202F234 | 1234
            1'234.5 | 1234.5
            12,34,567 | 1234567
            1234,567 | 1234.567
            \u22124.5 | -4.5
            ３２．５ | 32.5
            99.9% | 0.999
            99,5 % | 0.995
            $80 | 80
            80,50 € | 80.5
            -0 | 0
            """)
    void readsTypedNumbers(String text, double expected) throws InputException {
        assertEquals(expected, Numbers.parse(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "NaN",
                "Infinity",
                "1e999",
                "0x10",
                "1f",
                "1d",
                "10²",
                "1,2,3",
                "1 2",
                "1.2.3",
                "e5",
                "-",
                ".",
                "about 3",
                "1,234"
            })
    void refusesWhatIsNotOneFiniteNumber(String text) {
        assertThrows(InputException.class, () -> Numbers.parse(text));
    }

    @Test
    void wholeNumbersTakeEitherMarkAsThousands() throws InputException {
        assertEquals(23_000, Numbers.parseWhole("23,000"));
        assertEquals(23_000, Numbers.parseWhole("23.000"));
        assertEquals(23_000, Numbers.parseWhole("2.3e4"));
        assertThrows(InputException.class, () -> Numbers.parseWhole("2.5"));
        assertThrows(InputException.class, () -> Numbers.parseWhole("1e30"));
    }

    @Test
    void otherNumbersOfTheTableSettleAnAmbiguousOne() throws InputException {
        assertEquals(1234, first("1.234;0,5", ReadOptions.DETECT));
        assertEquals(1.234, first("1,234;0,5", ReadOptions.DETECT));
        assertEquals(1234, first("1,234;0.5", ReadOptions.DETECT));
        assertEquals(1.234, first("1.234;0.5", ReadOptions.DETECT));
        assertEquals(1.234, first("a,b\n1.234,7", ReadOptions.DETECT));
    }

    @Test
    void anAmbiguousNumberNamesBothReadingsAndTheOption() throws InputException {
        String message = assertThrows(InputException.class, () -> first("1.234;7", ReadOptions.DETECT))
                .getMessage();
        assertTrue(message.contains("1.234 or 1234") && message.contains("--decimal"), message);
        assertThrows(InputException.class, () -> first("1.234;0,5;0.5", ReadOptions.DETECT));
        assertEquals(1234, first("1.234;7", new ReadOptions(null, DecimalMark.COMMA, null)));
        assertThrows(InputException.class, () -> first("0.5;7", new ReadOptions(null, DecimalMark.COMMA, null)));
    }

    private static double first(String table, ReadOptions options) throws InputException {
        Sheet sheet = Tables.read(table.getBytes(StandardCharsets.UTF_8), "t.csv", options)
                .getFirst();
        return sheet.numbers().decimal(sheet.rows().getLast().cell(0));
    }
}
