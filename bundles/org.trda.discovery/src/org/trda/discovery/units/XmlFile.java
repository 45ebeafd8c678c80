package org.trda.discovery.units;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The texts of an XML file by their paths, such as /project/name or /classpath/classpathentry@kind. It reads no DTD. */
final class XmlFile {
    private static final int LONGEST_PATH = 300;

    private final Map<String, List<String>> values = new HashMap<>();

    XmlFile(String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        try {
            read(factory.createXMLStreamReader(new StringReader(text.strip())));
        } catch (XMLStreamException e) {
            // What came before the damage still counts.
        }
    }

    private void read(XMLStreamReader reader) throws XMLStreamException {
        String path = "";
        StringBuilder text = new StringBuilder();
        while (reader.hasNext() && path.length() < LONGEST_PATH) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                path += "/" + reader.getLocalName();
                text.setLength(0);
                for (int index = 0; index < reader.getAttributeCount(); index++) {
                    add(path + "@" + reader.getAttributeLocalName(index), reader.getAttributeValue(index));
                }
            } else if (event == XMLStreamConstants.CHARACTERS) {
                text.append(reader.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                add(path, text.toString());
                text.setLength(0);
                path = path.substring(0, path.lastIndexOf('/'));
            }
        }
    }

    private void add(String path, String value) {
        values.computeIfAbsent(path, any -> new ArrayList<>()).add(value.strip());
    }

    List<String> all(String path) {
        return values.getOrDefault(path, List.of());
    }

    /** Empty where there is none. */
    String first(String path) {
        return all(path).stream().findFirst().orElse("");
    }
}
