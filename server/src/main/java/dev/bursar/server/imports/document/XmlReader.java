package dev.bursar.server.imports.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads XML in bounded memory, and never a DTD or an outside entity.
 *
 * @param dropped the names of elements that are passed over with all that they hold
 * @param handedOver by name, what takes each such element as it ends. The tree does not keep it
 */
public record XmlReader(Set<String> dropped, Map<String, Consumer<XmlElement>> handedOver) {
    private static final int DEEPEST = 100;
    private static final int MOST_KEPT = 200_000;
    private static final int LONGEST_TEXT = 10_000;

    private record Open(XmlElement start, StringBuilder text, int keptBefore) {}

    /** Whether its first character, in UTF-8 or UTF-16, opens a tag. */
    public static boolean isXml(byte[] file) {
        int start = startOf(file);
        return start < file.length && file[start] == '<';
    }

    /** The root. Throws {@link UnreadableDocument}. */
    public XmlElement read(byte[] file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return read(factory.createXMLStreamReader(new StringReader(XmlText.of(file))));
        } catch (XMLStreamException | MissingResourceException e) {
            Location at = e instanceof XMLStreamException broken ? broken.getLocation() : null;
            throw new UnreadableDocument("This XML is damaged or cut short"
                    + (at == null || at.getLineNumber() < 1 ? "" : ", at line " + at.getLineNumber()) + '.');
        }
    }

    private XmlElement read(XMLStreamReader xml) throws XMLStreamException {
        Deque<Open> open = new ArrayDeque<>();
        XmlElement ended = null;
        int kept = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            check(event != XMLStreamConstants.DTD, "It has a DOCTYPE, and no DTD is ever read. Remove that line.");
            if (event == XMLStreamConstants.START_ELEMENT && !open.isEmpty() && dropped.contains(xml.getLocalName())) {
                skip(xml);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                check(open.size() < DEEPEST, "Its elements are nested too deep.");
                open.push(new Open(start(xml), new StringBuilder(), kept));
                kept += 1 + xml.getAttributeCount();
                check(kept <= MOST_KEPT, "It has too many elements.");
            } else if (xml.isCharacters() && !open.isEmpty()) {
                StringBuilder text = open.getFirst().text();
                // The space between child elements is no text, however much there is.
                if (!xml.isWhiteSpace() || (!text.isEmpty() && text.length() < LONGEST_TEXT)) {
                    text.append(xml.getText());
                    check(text.length() <= 2 * LONGEST_TEXT, "One of its texts is too long.");
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Open closed = open.pop();
                XmlElement start = closed.start();
                ended = new XmlElement(
                        start.name(),
                        start.namespace(),
                        start.attributes(),
                        closed.text().toString().strip(),
                        start.children());
                Consumer<XmlElement> taker = handedOver.get(ended.name());
                if (taker != null) {
                    taker.accept(ended);
                    kept = closed.keptBefore();
                } else if (!open.isEmpty()) {
                    open.getFirst().start().children().add(ended);
                }
            }
        }
        return requireNonNull(ended);
    }

    private static XmlElement start(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(
                    xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
        }
        return new XmlElement(
                xml.getLocalName(), requireNonNullElse(xml.getNamespaceURI(), ""), attributes, "", new ArrayList<>());
    }

    private static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            check(depth < DEEPEST, "Its elements are nested too deep.");
        }
    }

    /** Past a byte-order mark, white space, and the zero bytes of UTF-16. */
    private static int startOf(byte[] file) {
        int at = 0;
        while (at < file.length
                && (Byte.toUnsignedInt(file[at]) <= ' ' || (at < 3 && Byte.toUnsignedInt(file[at]) >= 0xBB))) {
            at++;
        }
        return at;
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new UnreadableDocument("This XML is not read. " + otherwise);
        }
    }
}
