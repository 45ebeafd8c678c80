package org.trda.exchange.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Walks down the elements of a part. It goes by local names alone, which makes Strict and Transitional OOXML read alike.
 * No DTD is read, and nothing is fetched.
 */
final class XmlCursor implements AutoCloseable {
    private static final int DEEPEST = 200;

    private final Reader source;
    private final XMLStreamReader xml;
    private int depth;

    /** Starts on the root element. */
    XmlCursor(InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        // From Java 24 on, these would count each &amp; of a sheet.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        // Left to decode for itself, the parser prints its complaints.
        source = XmlStreamReader.builder().setInputStream(new TextLimit(in)).get();
        xml = factory.createXMLStreamReader(source);
        nextBelow(0);
    }

    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one at this depth, however deep; false at that one's end. */
    boolean nextBelow(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child of the element at this depth; false at that one's end. */
    boolean nextChild(int parent) throws XMLStreamException {
        while (nextBelow(parent)) {
            if (depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    private int step() throws XMLStreamException {
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }

    /**
     * Appends text until the next element inside the one at this depth starts, and returns true; false at that one's end.
     */
    boolean appendText(int parent, StringBuilder text) throws XMLStreamException, IOException {
        while (depth >= parent) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (xml.isCharacters()) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                WorkbookLimits.requireShortText(text.length());
            }
        }
        return false;
    }

    /** The text of the current element, to whose end it moves. */
    String text() throws XMLStreamException, IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; appendText(own, text); ) {
            skip();
        }
        return text.toString();
    }

    /** Moves to the end of the current element. */
    void skip() throws XMLStreamException {
        for (int own = depth; depth >= own; ) {
            step();
        }
    }

    String name() {
        return xml.getLocalName();
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if there is none. Of two in different namespaces the later counts, which is an extension's finer one. */
    String attribute(String name) {
        for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int otherwise) {
        String text = attribute(attribute);
        return text.isEmpty() ? otherwise : Integer.parseInt(text.strip());
    }

    boolean flag(String attribute) {
        String text = attribute(attribute);
        return text.equals("1") || text.equals("true");
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    /** Stops the parser before one endless attribute fills the heap. */
    @NonNullByDefault({})
    private static final class TextLimit extends ProxyInputStream {
        private int sinceTag;

        TextLimit(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int most) throws IOException {
            int count = super.read(into, offset, most);
            for (int i = offset; i < offset + count; i++) {
                sinceTag = into[i] == '<' ? 0 : sinceTag + 1;
                WorkbookLimits.requireShortText(sinceTag);
            }
            return count;
        }
    }
}
