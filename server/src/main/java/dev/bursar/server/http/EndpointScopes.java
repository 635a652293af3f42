package dev.bursar.server.http;

import dev.bursar.core.catalog.Parameters;
import dev.bursar.core.catalog.Routes;
import dev.bursar.party.command.Scopes;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** Holds every {@link Endpoint} to a key's scopes, so that none has to remember to. */
final class EndpointScopes {
    private EndpointScopes() {}

    static void requireAllowed(Scopes scopes, Routes.Match<Endpoint> match, HttpServletRequest request) {
        if (scopes.areAll()) {
            return;
        }
        Endpoint.Spec spec = match.route().spec();
        if (spec.method().equals("GET")) {
            if (!scopes.allowQuery(spec.path())) {
                requireWellFormed(spec, match.id(), request);
            }
            scopes.requireQuery(spec.path());
        } else if (spec.file() == null) {
            // A file needs no scope of its own: the commands that it becomes do.
            scopes.requireCommand(spec.path());
        }
    }

    /** A request's shape is judged before its scope. */
    private static void requireWellFormed(Endpoint.Spec spec, @Nullable String id, HttpServletRequest request) {
        Parameters given = new Parameters(Requests.parameters(request));
        if (spec.options() != null) {
            given.take(spec.options());
        }
        given.takeLast(spec.parameters(), id);
    }
}
