package dev.bursar.server.proof;

import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Json;
import dev.bursar.proof.tree.TreeHash;
import dev.bursar.server.support.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** A server that is not trusted. Its replies are bounded in size and time, and its redirects are not followed. */
public final class RemoteLog {
    public static final String API_KEY = "BURSAR_API_KEY";

    private static final int LONGEST_DETAIL = 200;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final String apiKey;
    private final Duration patience;

    /** Neither a faulty address nor a faulty key is repeated, since either may hold a secret. */
    public RemoteLog(String url, @Nullable String apiKey, Duration patience) {
        if (!isPlainAddress(url)) {
            throw new Failure(
                    "URL must be a server's address, such as https://books.example.com, with no user or query.");
        }
        this.url = url.replaceFirst("(/v1(/audit(/checkpoint)?)?)?/*$", "");
        this.apiKey = apiKey == null ? "" : apiKey.strip();
        this.patience = patience;
        if (!this.apiKey.matches("[ -~]*")) {
            throw new Failure(API_KEY + " holds a character that no API key has.");
        }
    }

    String checkpoint() {
        return get("checkpoint");
    }

    List<TreeHash> consistency(long from, long to) {
        JsonNode hashes = json(get("consistency?from=" + from + "&to=" + to)).path("hashes");
        if (!hashes.isArray()
                || !hashes.valueStream()
                        .allMatch(hash -> hash.isString() && hash.stringValue().matches(TreeHash.BASE64))) {
            throw new Failure(url + " did not answer with a consistency proof.");
        }
        return hashes.valueStream()
                .map(hash -> TreeHash.read(hash.stringValue()))
                .toList();
    }

    private String get(String route) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + "/v1/audit/" + route));
        if (!apiKey.isEmpty()) {
            request.header("Authorization", "Bearer " + apiKey);
        }
        try {
            // A request's own timeout would end with the headers.
            return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                    .thenApplyAsync(this::body)
                    .orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Failure failure) {
                throw failure;
            }
            throw new Failure(
                    e.getCause() instanceof TimeoutException
                            ? url + " did not answer within " + patience.toSeconds() + " s."
                            : "Cannot reach " + url + ": " + printable(String.valueOf(e.getCause())),
                    e);
        }
    }

    private String body(HttpResponse<InputStream> response) {
        String body;
        try {
            body = BoundedText.of(response.body(), SignedNote.MOST_BYTES, "The reply of " + url);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (response.statusCode() == 401) {
            throw new Failure(url + " answered 401. Set " + API_KEY + " to a valid API key of any party.");
        }
        if (response.statusCode() != 200) {
            JsonNode detail = json(body).path("detail");
            throw new Failure(url + " answered " + response.statusCode()
                    + (detail.isString() ? ": " + printable(detail.stringValue()) : "."));
        }
        return body;
    }

    private static String printable(String text) {
        return Binder.printable(text, LONGEST_DETAIL);
    }

    private static JsonNode json(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (JacksonException notJson) {
            return Json.MAPPER.missingNode();
        }
    }

    private static boolean isPlainAddress(String url) {
        try {
            URI address = new URI(url);
            return url.matches("https?://[^@?#]+") && address.getHost() != null;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }
}
