package dev.bursar.core.console.form;

import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.present.Fields;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Offers the things that an input can name. */
public interface Picker {
    int MOST = 50;

    /** A script asks for more below this: by the simple name of a type of id, or by an input's name and its command's path. */
    String PATH = "/choices/";

    /**
     * What was found.
     *
     * @param complete whether there is nothing else to choose, so that nothing need be typed
     */
    record Options(List<Choice> choices, boolean complete) {}

    /** Up to {@link #MOST}, given what has been typed so far. */
    Options find(Visit visit, String typed);

    /** The picker that a visit below {@link #PATH} asks. */
    static Optional<Picker> askedBy(Visit visit) {
        String[] named = visit.path().substring(PATH.length()).split("/", 2);
        if (named.length == 1) {
            return visit.site().pickerNamed(named[0]);
        }
        CommandRoute route =
                visit.site().catalog().commands().match("/v1/" + named[1]).route();
        return Optional.ofNullable(
                visit.site().formOf(route).designFor(visit, '/' + named[1]).input(named[0]).picker);
    }

    /** The parties that are usually offered, less one that would make no sense. */
    static Picker ofPartiesBut(@Nullable PartyId excluded) {
        return (visit, typed) -> {
            Options all = visit.site().pickerOf(PartyId.class).orElseThrow().find(visit, typed);
            return new Options(
                    all.choices().stream()
                            .filter(choice ->
                                    excluded == null || !choice.value().equals(excluded.value()))
                            .toList(),
                    all.complete());
        };
    }

    /** The newest things of a collection. */
    static Picker ofList(String path) {
        return (visit, typed) -> {
            List<Object> views = visit.query(path, Object.class).newestFirst().first(MOST + 1);
            return new Options(
                    views.stream()
                            .limit(MOST)
                            .flatMap(view -> Fields.of(view).find("id") instanceof Target id
                                    ? Stream.of(
                                            Choice.of(id, visit.site().words().nameOf(visit, id, Optional.of(view))))
                                    : Stream.empty())
                            .toList(),
                    views.size() <= MOST);
        };
    }
}
