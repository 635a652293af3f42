package dev.bursar.server.imports.document;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An element of a document, by local names. A path is names with slashes between, below this element. */
public record XmlElement(
        String name, String namespace, Map<String, String> attributes, String text, List<XmlElement> children) {
    public Stream<XmlElement> all(String path) {
        Stream<XmlElement> found = Stream.of(this);
        for (String step : path.split("/", -1)) {
            found = found.flatMap(parent -> parent.children.stream()).filter(child -> child.name.equals(step));
        }
        return found;
    }

    /** At the first of the paths that leads anywhere. */
    public Optional<XmlElement> first(String... paths) {
        return Arrays.stream(paths).flatMap(this::all).findFirst();
    }

    /** The first that is not empty, or else the empty text. */
    public String textAt(String... paths) {
        return Arrays.stream(paths)
                .flatMap(this::all)
                .map(XmlElement::text)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
    }

    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }
}
