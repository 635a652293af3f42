package dev.bursar.server.http;

import dev.bursar.party.command.Credential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A route that the catalogs cannot serve, because it streams, reads a file, or needs both sides. Each is a bean. */
public interface Endpoint {
    /**
     * What routing and OpenAPI need to know.
     *
     * @param path below {@code /v1}; it may hold one {@code {id}}
     * @param parameters the record that the query string is bound to
     * @param answer the type of a JSON answer, or else null
     */
    record Spec(
            String method,
            String path,
            Class<?> parameters,
            String description,
            String mediaType,
            java.lang.reflect.@Nullable Type answer) {
        public static Spec json(String path, Class<?> parameters, String description, java.lang.reflect.Type answer) {
            return new Spec("GET", path, parameters, description, Replies.MEDIA_TYPE, answer);
        }

        public static Spec stream(String path, Class<?> parameters, String description, String mediaType) {
            return new Spec("GET", path, parameters, description, mediaType, null);
        }
    }

    Spec spec();

    void serve(Credential credential, HttpServletRequest request, HttpServletResponse response) throws IOException;
}
