package org.trda.model.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.trda.core.text.InputException;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Refuses a file that is not exactly what the metamodel describes. EMF alone is too forgiving: it fetches schemas,
 * follows links, and lets a repeated element silently replace the first.
 */
final class FormatCheck {
    /** From Java 24, escapes such as {@code &amp;} count toward small entity limits. With no DTD, none can expand. */
    static final Map<String, String> ENTITY_LIMITS =
            Map.of("jdk.xml.maxGeneralEntitySizeLimit", "0", "jdk.xml.totalEntitySizeLimit", "0");

    private static final Pattern CONFLICT_MARKER = Pattern.compile("^(<{7} |>{7} |={7}$)", Pattern.MULTILINE);

    private FormatCheck() {}

    static void check(byte[] content, String fileName) throws InputException {
        InputFiles.requireWithinLimit(content.length, fileName);
        if (content.length == 0) {
            throw new InputException(fileName + ": the file is empty.");
        }
        try {
            ElementCheck elements = new ElementCheck();
            SAXParser parser = newParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", elements);
            parser.parse(new ByteArrayInputStream(content), elements);
        } catch (SAXParseException e) {
            requireNoConflict(content, fileName);
            throw new InputException(fileName + ":" + Math.max(1, e.getLineNumber()) + ": " + e.getMessage(), e);
        } catch (SAXException | IOException e) {
            throw new InputException(fileName + ": the file is not readable as UTF-8 XML: " + e.getMessage(), e);
        }
    }

    private static SAXParser newParser() throws SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        try {
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            for (String limit : ENTITY_LIMITS.keySet()) {
                parser.setProperty(limit, ENTITY_LIMITS.get(limit));
            }
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void requireNoConflict(byte[] content, String fileName) throws InputException {
        String text = new String(content, StandardCharsets.ISO_8859_1);
        Matcher marker = CONFLICT_MARKER.matcher(text);
        if (marker.find()) {
            long line = 1
                    + text.chars().limit(marker.start()).filter(c -> c == '\n').count();
            throw new InputException(
                    fileName + ":" + line + ": the file has git conflict markers. Resolve the merge in a text editor.");
        }
    }
}
