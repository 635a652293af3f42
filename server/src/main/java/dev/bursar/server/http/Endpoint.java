package dev.bursar.server.http;

import dev.bursar.party.command.Credential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A route that the catalogs cannot serve, because it streams, reads a file, or needs both sides. Each is a bean. */
public interface Endpoint {
    /**
     * What routing and OpenAPI need to know.
     *
     * @param path below {@code /v1}; it may hold one {@code {id}}
     * @param parameters the record that the query string is bound to
     * @param options a second record of parameters, which other routes take too
     * @param answer the type of a JSON answer, or else null
     */
    record Spec(
            String method,
            String path,
            Class<?> parameters,
            @Nullable Class<?> options,
            String description,
            String mediaType,
            @Nullable Type answer,
            @Nullable FileBody file) {
        public static Spec json(String path, Class<?> parameters, String description, Type answer) {
            return new Spec("GET", path, parameters, null, description, Replies.MEDIA_TYPE, answer, null);
        }

        public static Spec stream(String path, Class<?> parameters, String description, String mediaType) {
            return new Spec("GET", path, parameters, null, description, mediaType, null, null);
        }

        public Spec withOptions(Class<?> options) {
            return new Spec(method, path, parameters, options, description, mediaType, answer, file);
        }
    }

    /**
     * What a route that takes a file has besides.
     *
     * @param headerOptions the parameters that each name a header of the file
     * @param rejection the body of a 422
     */
    record FileBody(List<String> headerOptions, Class<?> rejection) {}

    Spec spec();

    void serve(Credential credential, HttpServletRequest request, HttpServletResponse response) throws IOException;
}
