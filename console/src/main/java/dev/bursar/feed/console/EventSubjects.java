package dev.bursar.feed.console;

import dev.bursar.core.api.Target;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What events are of: one thing, such as a loan, or all of a kind. */
record EventSubjects(Visit visit) {
    private static final int LATEST_EVENTS = 250;

    Shown nameOf(String source) {
        return visit.site()
                .thingAt(source)
                .map(thing -> visit.show().name(thing).withNote(null))
                .orElseGet(() -> {
                    int slash = source.indexOf('/', 1);
                    return Shown.text(
                            slash < 0
                                    ? visit.site().titleOf(source)
                                    : Words.of(source.substring(1, slash)) + ' ' + source.substring(slash + 1));
                });
    }

    /** The sources that go by a name which a table shows, or by an id. */
    List<String> called(String text) {
        return Stream.<Supplier<Stream<String>>>of(
                        () -> collections().filter(path -> isCalled(path, text)),
                        () -> Stream.concat(
                                withId(text),
                                Stream.concat(
                                        parties(text), ofLatestEvents().filter(source -> isCalled(source, text)))))
                .map(found -> found.get().distinct().toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    Stream<String> collections() {
        return visit.site().collections().keySet().stream();
    }

    /** A name often ends in the id. */
    private Stream<String> withId(String text) {
        String id = text.substring(text.lastIndexOf(' ') + 1);
        return thingsWith(id)
                .filter(source -> visit.query(source, Object.class).ifReadable().isPresent()
                        && (id.equals(text) || isCalled(source, text)));
    }

    private Stream<String> thingsWith(String id) {
        return collections()
                .flatMap(path -> visit.site().thingAt(path + '/' + id).stream())
                .filter(thing -> thing.value().equals(id))
                .map(Target::source);
    }

    private Stream<String> parties(String text) {
        return visit.site().pickerOf(PartyId.class).stream()
                .flatMap(picker -> picker.find(visit, text).choices().stream())
                .filter(choice -> choice.text().equalsIgnoreCase(text))
                .map(choice -> new PartyId(choice.value()).source());
    }

    private Stream<String> ofLatestEvents() {
        return visit.query("/events", CloudEvent.class).newestFirst().first(LATEST_EVENTS).stream()
                .map(line -> new Timeline(visit).read(line).stamp().source())
                .distinct();
    }

    private boolean isCalled(String source, String text) {
        return nameOf(source).text().equalsIgnoreCase(text);
    }
}
