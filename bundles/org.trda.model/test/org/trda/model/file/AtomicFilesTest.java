package org.trda.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.trda.core.text.InputException;

class AtomicFilesTest {
    private static final int SIZE = 4 << 20;

    @TempDir
    Path folder;

    /** Overwrites a file again and again, each time filled with one other byte, and reports each save. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) throws InputException {
            byte[] content = new byte[SIZE];
            for (int save = 0; save < 1000; save++) {
                Arrays.fill(content, (byte) save);
                AtomicFiles.write(Path.of(arguments[0]), content);
                System.out.write('.');
                System.out.flush();
            }
        }
    }

    private static List<String> saverCommand(Path file) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Saver.class.getName(),
                file.toString());
    }

    @Test
    void aProcessKilledWhileSavingLeavesAWholeFile() throws Exception {
        Path file = folder.resolve("m.trda");
        Process saver = new ProcessBuilder(saverCommand(file)).start();
        try {
            assertEquals(3, saver.getInputStream().readNBytes(3).length);
            for (int look = 0; look < 20; look++) {
                assertWhole(file);
            }
        } finally {
            saver.destroyForcibly().waitFor();
        }
        assertWhole(file);
    }

    private static void assertWhole(Path file) throws IOException {
        byte[] content = Files.readAllBytes(file);
        assertEquals(SIZE, content.length);
        assertEquals(content[0], content[SIZE - 1]);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aWriteThatFailsHalfWayLeavesTheOldFileAndNoDraft() throws Exception {
        Path file = Files.writeString(folder.resolve("m.trda"), "old");
        ProcessBuilder limited = new ProcessBuilder("sh", "-c", "ulimit -f 1024 && exec \"$@\"", "sh");
        limited.command().addAll(saverCommand(file));
        Process saver = limited.redirectErrorStream(true).start();
        String output = new String(saver.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        saver.waitFor();
        assertTrue(output.contains("m.trda: cannot be written"), output);
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("m.trda"), List.of(folder.toFile().list()));
    }

    @Test
    void aReadOnlyFileIsLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("m.trda"), "old");
        assertTrue(file.toFile().setReadOnly());
        assertTrue(assertThrows(InputException.class, () -> AtomicFiles.write(file, new byte[1]))
                .getMessage()
                .contains("read-only"));
        assertEquals("old", Files.readString(file));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void linksAndPermissionsSurvive() throws Exception {
        Path file = Files.writeString(folder.resolve("m.trda"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.trda"), file);
        AtomicFiles.write(link, new byte[] {'n'});
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
