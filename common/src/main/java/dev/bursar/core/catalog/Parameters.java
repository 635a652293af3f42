package dev.bursar.core.catalog;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A query string whose parameters are shared out among several records. */
public final class Parameters {
    private final Map<String, String> left;
    private final List<String> known = new ArrayList<>();

    public Parameters(Map<String, String> given) {
        left = new LinkedHashMap<>(given);
    }

    /** Binds the parameters that this record names, and leaves the others. */
    public <T> T take(Class<T> record) {
        return Binder.bind(record, takeNamed(Shape.of(record).names()));
    }

    /** Binds the last record, once no parameter is left that nothing takes. */
    public <T> T takeLast(Class<T> record, @Nullable String idInRoute) {
        List<String> names = new ArrayList<>(Shape.of(record).names());
        if (idInRoute != null) {
            require(
                    !left.containsKey("id"),
                    MalformedRequest,
                    "'%s' is part of the route, not a parameter.",
                    field("id"));
            names.remove("id");
        }
        Map<String, String> own = takeNamed(names);
        if (!left.isEmpty()) {
            throw Binder.unknown(
                    left.keySet().iterator().next(), known.stream().sorted().toList());
        }
        if (idInRoute != null) {
            own.put("id", idInRoute);
        }
        return Binder.bind(record, own);
    }

    /** What has not been taken yet. */
    public Map<String, String> left() {
        return new LinkedHashMap<>(left);
    }

    private Map<String, String> takeNamed(List<String> names) {
        known.addAll(names);
        Map<String, String> taken = new HashMap<>(left);
        taken.keySet().retainAll(names);
        left.keySet().removeAll(taken.keySet());
        return taken;
    }
}
