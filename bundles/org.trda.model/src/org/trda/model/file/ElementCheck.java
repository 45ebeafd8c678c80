package org.trda.model.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Holds each element, attribute and value of a file against the metamodel and the size limits. */
final class ElementCheck extends DefaultHandler2 {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;

    private static final Map<EClassifier, Integer> MOST = Map.of(
            META.getSoftwareModule(), Limits.MODULES,
            META.getGroup(), Limits.MODULES,
            META.getPhase(), Limits.PHASES,
            META.getObservation(), Limits.OBSERVATIONS);

    /** An element whose end is still to come: an object of {@code type}, or one value of a list {@code feature}. */
    private record Open(EClassifier type, @Nullable EStructuralFeature feature, Set<EStructuralFeature> seen) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<EClassifier, Integer> counts = new HashMap<>();
    private final Set<String> modelPrefixes = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;

    @Override
    public void setDocumentLocator(@Nullable Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    @NonNullByDefault({})
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw refuse("a .trda file may not have a DOCTYPE.");
    }

    @Override
    @NonNullByDefault({})
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
        if (!open.isEmpty()) {
            throw refuse("only the outermost element may declare a namespace.");
        }
        if (TrdaPackage.eNS_URI.equals(uri)) {
            modelPrefixes.add(prefix + ":");
        }
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        requireNoText();
        Open element = open.isEmpty() ? root(uri, localName, attributes) : child(name, attributes);
        open.push(element);
        int count = counts.merge(element.type(), 1, Integer::sum);
        if (count > MOST.getOrDefault(element.type(), 2 * Limits.PLAN_CELLS + Limits.MODULES)) {
            throw refuse("more <" + name + "> elements than the limit of " + Figures.hours(count - 1) + ".");
        }
        // The system's own element lies outside the outermost group.
        if (element.type() == META.getGroup() && open.size() - 1 > Limits.NESTING) {
            throw refuse("groups are nested deeper than the limit of " + Limits.NESTING + ".");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            if (!isMarkup(attributes, i)) {
                checkAttribute(element.type(), name, attributes.getQName(i), attributes.getValue(i));
            }
        }
    }

    @Override
    @NonNullByDefault({})
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String uri, String localName, String name) throws SAXException {
        Open element = open.pop();
        if (element.feature() instanceof EAttribute list) {
            checkValue(list, text.toString());
            text.setLength(0);
        }
        requireNoText();
        if (open.isEmpty() && !element.seen().contains(META.getSystemModel_Structure())) {
            throw refuse("the <structure> element is missing.");
        }
    }

    @Override
    @NonNullByDefault({})
    public void fatalError(SAXParseException e) throws SAXException {
        throw refuse("the file is not well-formed XML. " + e.getMessage());
    }

    private Open root(String uri, String localName, Attributes attributes) throws SAXException {
        String version = String.valueOf(attributes.getValue("formatVersion"));
        if (version.matches("\\d{1,9}") && Integer.parseInt(version) > Models.FORMAT_VERSION) {
            throw refuse("the file has format version " + version + ", and this TRDA reads up to version "
                    + Models.FORMAT_VERSION + ". Open it with a newer TRDA.");
        }
        if (!TrdaPackage.eNS_URI.equals(uri) || !META.getSystemModel().getName().equals(localName)) {
            throw refuse("this is not a TRDA model: it starts with <" + localName + "> of namespace \"" + uri + "\".");
        }
        // Each format so far only adds to the one before, so none needs migrating.
        if (!version.matches("[1-9]\\d{0,8}")) {
            throw refuse("formatVersion is missing or is not a known version.");
        }
        return new Open(META.getSystemModel(), null, new HashSet<>());
    }

    private Open child(String name, Attributes attributes) throws SAXException {
        Open parent = open.element();
        EStructuralFeature feature = parent.type() instanceof EClass owner ? owner.getEStructuralFeature(name) : null;
        if (feature == null || feature instanceof EAttribute && !feature.isMany()) {
            throw refuse("unknown element <" + name + ">.");
        }
        if (!parent.seen().add(feature) && !feature.isMany()) {
            throw refuse("a second <" + name + ">, where only one is allowed.");
        }
        EClassifier type = feature instanceof EReference part ? classOf(part, attributes) : feature.getEType();
        return new Open(type, feature, new HashSet<>());
    }

    private EClass classOf(EReference part, Attributes attributes) throws SAXException {
        String given = attributes.getValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
        EClassifier type = part.getEReferenceType();
        if (given != null) {
            int colon = given.indexOf(':') + 1;
            type = modelPrefixes.contains(given.substring(0, colon))
                    ? META.getEClassifier(given.substring(colon))
                    : null;
        }
        if (type instanceof EClass found
                && !found.isAbstract()
                && part.getEReferenceType().isSuperTypeOf(found)) {
            return found;
        }
        throw refuse(
                "<" + part.getName() + "> has " + (given == null ? "no type." : "the unknown type " + given + "."));
    }

    private boolean isMarkup(Attributes attributes, int index) {
        String name = attributes.getQName(index);
        return open.size() == 1
                ? "xmi:version".equals(name) && XMIResource.XMI_URI.equals(attributes.getURI(index))
                : "xsi:type".equals(name)
                        && XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(attributes.getURI(index))
                        && open.element().type() instanceof EClass;
    }

    private void checkAttribute(EClassifier type, String element, String name, String value) throws SAXException {
        if (type instanceof EClass owner
                && owner.getEStructuralFeature(name) instanceof EAttribute attribute
                && !attribute.isMany()) {
            checkValue(attribute, value);
        } else {
            throw refuse("unknown attribute \"" + name + "\" of <" + element + ">.");
        }
    }

    private void checkValue(EAttribute attribute, String value) throws SAXException {
        try {
            EcoreUtil.createFromString(attribute.getEAttributeType(), value);
        } catch (IllegalArgumentException e) {
            throw refuse(
                    attribute.getName() + " is \"" + abridged(value) + "\", which is not " + expected(attribute) + ".");
        }
    }

    private static String expected(EAttribute attribute) {
        if (attribute.getEType() instanceof EEnum choices) {
            return "one of " + choices.getELiterals();
        }
        String type = attribute.getEType().getName();
        if (type.startsWith("EBoolean")) {
            return "true or false";
        }
        return type.startsWith("EDouble") ? "a number" : "a whole number";
    }

    private void requireNoText() throws SAXException {
        String stray = text.toString().strip();
        if (!stray.isEmpty()) {
            throw refuse("stray text \"" + abridged(stray) + "\".");
        }
        text.setLength(0);
    }

    private static String abridged(String value) {
        return value.length() > 40 ? value.substring(0, 40) + "..." : value;
    }

    private SAXParseException refuse(String cause) {
        return new SAXParseException(cause, locator);
    }
}
