package dev.bursar.core.catalog;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.FieldName;
import dev.bursar.core.api.Id;
import java.util.List;
import java.util.regex.Pattern;

/** The form of the filters that event lists, streams and webhooks share. */
public final class EventFilters {
    private static final Pattern SOURCE = Pattern.compile("/[a-z][a-z-]*(/" + Id.FORM + ")?");

    private EventFilters() {}

    public static void requireTypes(List<String> types, String field, EventCatalog events) {
        types.forEach(type -> require(
                events.byName().containsKey(type),
                MalformedRequest,
                "%s must name event types, and %s is none.",
                field,
                Binder.quote(type)));
    }

    public static void requireSource(String source) {
        require(
                SOURCE.matcher(source).matches(),
                MalformedRequest,
                "%s must be like /parties or /parties/ada, but is %s.",
                FieldName.field("source"),
                Binder.quote(source));
    }
}
