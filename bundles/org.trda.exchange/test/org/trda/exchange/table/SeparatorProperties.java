package org.trda.exchange.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.trda.core.text.InputException;

class SeparatorProperties {
    @Property(seed = "12", tries = 400)
    void whatQuotedCellsHoldNeverChangesTheSeparator(
            @ForAll @Chars({',', ';', '\t', '|'}) @StringLength(1) String separator,
            @ForAll @Size(min = 1, max = 4)
                    List<@Chars({',', ';', '\t', '|', ' ', '\n', '"', '1', 'a'}) @StringLength(max = 200) String> texts)
            throws InputException {
        StringBuilder file = new StringBuilder("Part" + separator + "Text\n");
        texts.forEach(text -> file.append("Login" + separator + "\"x" + text.replace("\"", "\"\"") + "x\"\n"));
        Sheet sheet = Tables.read(file.toString().getBytes(StandardCharsets.UTF_8), "t.csv", ReadOptions.DETECT)
                .getFirst();
        assertEquals(
                texts.stream().map(text -> "x" + text + "x").toList(),
                sheet.rows().stream().skip(1).map(row -> row.text(1)).toList());
    }
}
