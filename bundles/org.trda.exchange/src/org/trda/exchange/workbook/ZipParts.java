package org.trda.exchange.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The parts of an xlsx or ods file, found whatever the case of their names. */
final class ZipParts implements AutoCloseable {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> byName = new HashMap<>();
    private long opened;

    ZipParts(byte[] bytes) throws IOException {
        zip = ZipFile.builder().setByteArray(bytes).get();
        Collections.list(zip.getEntries()).forEach(part -> byName.putIfAbsent(key(part.getName()), part));
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** Unpacks every part once, keeping nothing: one may understate its size, and the library checks no checksum. */
    void verify() throws IOException {
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        for (ZipArchiveEntry part : byName.values()) {
            CRC32 checksum = new CRC32();
            long size = 0;
            try (InputStream in = zip.getInputStream(part)) {
                for (int count = 0; count >= 0; count = in.read(buffer)) {
                    size += count;
                    requireSmall(unpacked + size);
                    checksum.update(buffer, 0, count);
                }
            }
            if (checksum.getValue() != part.getCrc()) {
                throw new IOException("wrong checksum of " + part.getName());
            }
            part.setSize(size);
            unpacked += size;
        }
    }

    private static void requireSmall(long bytes) throws IOException {
        if (bytes > WorkbookLimits.UNPACKED_BYTES) {
            throw new WorkbookLimits.Exceeded((WorkbookLimits.UNPACKED_BYTES >> 20) + " MB when unpacked");
        }
    }

    boolean has(String name) {
        return byName.containsKey(key(name));
    }

    /** A part counts against the limit each time, since many sheets could name the same one. */
    XmlCursor open(String name) throws IOException, XMLStreamException {
        if (!has(name)) {
            throw new IOException("no part " + name);
        }
        ZipArchiveEntry part = byName.get(key(name));
        opened += part.getSize();
        requireSmall(opened);
        return new XmlCursor(zip.getInputStream(part));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
