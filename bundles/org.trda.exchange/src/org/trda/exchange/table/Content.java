package org.trda.exchange.table;

import java.io.IOException;
import java.io.InputStream;

/** The bytes of a file, which can be read more than once without being held. */
interface Content {
    InputStream open() throws IOException;

    default byte[] first(int count) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        }
    }
}
