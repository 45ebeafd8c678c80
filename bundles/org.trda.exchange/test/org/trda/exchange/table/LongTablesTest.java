package org.trda.exchange.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.core.problem.Limits;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;

class LongTablesTest {
    private static final ColumnChoice SECOND_AND_LAST = first -> Optional.of(Set.of(1, 3));

    @TempDir
    Path folder;

    @Test
    void laterRowsKeepTheChosenColumnsInTheirPlaces() throws Exception {
        Sheet sheet = read(table(1500, 10, "a footer\n"), SECOND_AND_LAST, Progress.NONE);
        assertEquals(List.of("id", "type", "text", "part"), texts(sheet.rows().getFirst()));
        assertEquals(List.of("", "Bug", "", "p1499"), texts(sheet.rows().get(1500)));
        assertEquals(
                List.of(1, 3),
                sheet.rows().get(1500).filledCells().stream().map(Cell::column).toList());
        assertEquals(List.of("a footer"), texts(sheet.rows().getLast()));
    }

    @Test
    void aFilePastTheUsualLimitIsReadOnlyIfColumnsAreLeftOut() throws Exception {
        Path file = table(2200, 32_000, "");
        assertTrue(Files.size(file) > Limits.FILE_BYTES);
        assertEquals(2201, read(file, SECOND_AND_LAST, Progress.NONE).rows().size());
        assertEquals(
                "t.csv: the file is larger than the limit of 64 MB.",
                assertThrows(InputException.class, () -> read(file, ColumnChoice.ALL, Progress.NONE))
                        .getMessage());
    }

    @Test
    void aLateLegacyLetterDecidesTheEncoding() throws Exception {
        Path file = table(100, 2000, "");
        Files.write(file, "7,Bug,x,Größe\n".getBytes("windows-1252"), StandardOpenOption.APPEND);
        assertEquals(
                "Größe",
                read(file, ColumnChoice.ALL, Progress.NONE).rows().getLast().text(3));
    }

    @Test
    void readingCanBeCancelled() throws Exception {
        Path file = table(10, 10, "");
        assertThrows(CancellationException.class, () -> read(file, ColumnChoice.ALL, () -> true));
    }

    private Path table(int rows, int textLength, String end) throws IOException {
        Path file = folder.resolve("t.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id,type,text,part\n");
            for (int row = 0; row < rows; row++) {
                out.write(row + ",Bug,\"" + "\tat a;b\n".repeat(textLength / 8) + "\",p" + row + "\n");
            }
            out.write(end);
        }
        return file;
    }

    private static Sheet read(Path file, ColumnChoice choice, Progress progress) throws InputException {
        return Tables.read(file, "t.csv", ReadOptions.DETECT, choice, progress).getFirst();
    }

    private static List<String> texts(Row row) {
        return IntStream.range(0, row.width()).mapToObj(row::text).toList();
    }
}
