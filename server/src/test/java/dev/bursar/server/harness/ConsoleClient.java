package dev.bursar.server.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Visits the console over plain HTTP, keeping its cookies. It follows no redirect. */
public final class ConsoleClient {
    private static final Pattern CSRF = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

    private final HttpClient http =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
    private final String url;
    private String csrf;

    /** A stranger. */
    public ConsoleClient(String url) {
        this.url = url;
    }

    public ConsoleClient(String url, String key) throws Exception {
        this(url);
        assertThat(signIn(key).statusCode()).isEqualTo(303);
    }

    public HttpResponse<String> signIn(String key) throws Exception {
        readToken();
        HttpResponse<String> answer = post("/console/sign-in", Map.of("key", key));
        readToken();
        return answer;
    }

    /** The token of the last form that it was shown. */
    public String csrf() {
        return csrf;
    }

    public void readToken() throws Exception {
        Matcher token = CSRF.matcher(get("/console/sign-in").body());
        assertThat(token.find()).isTrue();
        csrf = token.group(1);
    }

    public HttpResponse<String> get(String path) throws Exception {
        return http.send(HttpRequest.newBuilder(URI.create(url + path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** The form carries the CSRF token unless it names one of its own. */
    public HttpResponse<String> post(String path, Map<String, String> fields, String... headersAndValues)
            throws Exception {
        Map<String, String> form = new HashMap<>(fields);
        form.putIfAbsent("_csrf", csrf);
        String body = form.entrySet().stream()
                .map(field -> field.getKey() + '=' + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path));
        return http.send(
                (headersAndValues.length == 0 ? request : request.headers(headersAndValues))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
