package dev.bursar.server.http;

import dev.bursar.core.catalog.ServedPaths;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The routes that are in neither catalog. */
@Component
record EndpointPaths(List<Endpoint> endpoints) implements ServedPaths {
    @Override
    public Stream<String> paths() {
        return Stream.concat(
                Stream.of("/batch"),
                endpoints.stream().map(endpoint -> endpoint.spec().path()));
    }

    @Override
    public Stream<String> commandPaths() {
        return endpoints.stream()
                .map(Endpoint::spec)
                .filter(spec -> spec.method().equals("POST"))
                .map(Endpoint.Spec::path);
    }
}
