package org.trda.model.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** XMI in UTF-8 with one element to a line, which EMF parses only after {@link FormatCheck} has passed it. */
final class TrdaResource extends XMIResourceImpl {
    TrdaResource(URI uri) {
        super(uri);
        setEncoding("UTF-8");
        getDefaultSaveOptions().put(OPTION_ENCODING, "UTF-8");
        getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
        getDefaultSaveOptions().put(OPTION_LINE_WIDTH, Integer.MAX_VALUE);
    }

    void loadChecked(byte[] content, String fileName) throws InputException {
        FormatCheck.check(content, fileName);
        try {
            super.doLoad(
                    new ByteArrayInputStream(content),
                    Map.of(
                            OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
                            false,
                            OPTION_PARSER_PROPERTIES,
                            FormatCheck.ENTITY_LIMITS));
        } catch (IOException e) {
            throw new InputException(fileName + ": the file is damaged: " + e.getMessage(), e);
        }
        Models.ensureUniqueIds((SystemModel) getContents().get(0));
    }

    @Override
    @NonNullByDefault({})
    public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        String fileName = String.valueOf(getURI());
        try {
            loadChecked(InputFiles.read(in, fileName), fileName);
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    protected XMLHelper createXMLHelper() {
        return new XMIHelperImpl(this) {
            @Override
            @NonNullByDefault({})
            public String convertToString(EFactory factory, EDataType type, Object value) {
                return value instanceof String text ? writable(text) : super.convertToString(factory, type, value);
            }
        };
    }

    /** XML has no way to hold most control characters, and a stray one in pasted text must not stop a save. */
    private static String writable(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().forEach(c -> kept.appendCodePoint(isXmlCharacter(c) ? c : 0xFFFD));
        return kept.toString();
    }

    private static boolean isXmlCharacter(int c) {
        return c == '\t' || c == '\n' || c == '\r' || c >= ' ' && c < 0xD800 || c >= 0xE000 && c < 0xFFFE || c > 0xFFFF;
    }
}
