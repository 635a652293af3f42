package dev.bursar.bank.format;

import dev.bursar.server.imports.document.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Steps through ISO 20022 elements, nearly all of which are optional: one that is absent reads as empty. */
final class Elements {
    private static final XmlElement ABSENT = new XmlElement("", "", Map.of(), "", List.of());

    private Elements() {}

    static XmlElement child(XmlElement parent, String... path) {
        XmlElement found = parent;
        for (String name : path) {
            found = named(found.children(), name);
        }
        return found;
    }

    static String text(XmlElement parent, String... path) {
        return child(parent, path).text();
    }

    /** A code that is written bare, as a standard one, or as the bank's own. */
    static String code(XmlElement choice) {
        return choice.children().isEmpty()
                ? choice.text()
                : choice.children().get(0).text();
    }

    /** The element and all below it, since a document may come in an envelope. */
    static Stream<XmlElement> within(XmlElement root) {
        return Stream.concat(Stream.of(root), root.children().stream().flatMap(Elements::within));
    }

    private static XmlElement named(List<XmlElement> elements, String name) {
        for (XmlElement element : elements) {
            if (element.name().equals(name)) {
                return element;
            }
        }
        return ABSENT;
    }
}
