package dev.bursar.server.openapi;

import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.query.QueryCatalog;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Replies;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class Documentation {
    private final SingletonSupplier<byte[]> document;

    Documentation(Catalog catalog, QueryCatalog queries, List<Endpoint> endpoints) {
        document = SingletonSupplier.of(() -> Json.MAPPER.writeValueAsBytes(OpenApi.document(
                catalog, queries, endpoints.stream().map(Endpoint::spec).toList())));
    }

    @GetMapping("/v3/api-docs")
    void document(HttpServletResponse response) throws IOException {
        response.setContentType(Replies.MEDIA_TYPE);
        response.getOutputStream().write(document.obtain());
    }

    @GetMapping({"/swagger-ui.html", "/swagger-ui", "/swagger-ui/"})
    void swaggerUi(HttpServletResponse response) throws IOException {
        response.sendRedirect("/swagger-ui/index.html");
    }
}
