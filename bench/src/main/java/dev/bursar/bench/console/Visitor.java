package dev.bursar.bench.console;

import dev.bursar.bench.BenchFailure;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Someone signed in to the console, who finds one page of each kind by following its links. */
final class Visitor {
    private static final Pattern TOKEN = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");
    private static final Pattern LINK = Pattern.compile("<a [^>]*href=\"(/[^\"]*)\"");

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final String server;

    Visitor(int port, String key) throws IOException, InterruptedException {
        server = "http://127.0.0.1:" + port;
        String token = TOKEN.matcher(get("/console/sign-in"))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        http.send(
                HttpRequest.newBuilder(URI.create(server + "/console/sign-in"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString("key=" + key + "&_csrf=" + token))
                        .build(),
                HttpResponse.BodyHandlers.discarding());
    }

    /** Downloads are no pages. */
    List<String> pages() throws IOException, InterruptedException {
        List<String> pages = new ArrayList<>(List.of("/", "/console/search?q=c-7"));
        Set<String> kinds = new HashSet<>(pages);
        for (int next = 0; next < pages.size(); next++) {
            LINK.matcher(get(pages.get(next)))
                    .results()
                    .map(link -> link.group(1).replace("&amp;", "&"))
                    .filter(link -> !link.contains("format=") && !link.endsWith("/xml") && kinds.add(kindOf(link)))
                    .forEach(pages::add);
        }
        return pages;
    }

    Duration time(String page) throws IOException, InterruptedException {
        long start = System.nanoTime();
        get(page);
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private String get(String page) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(
                HttpRequest.newBuilder(URI.create(server + page)).build(), HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() != 200) {
            throw new BenchFailure(page + " answered " + answer.statusCode());
        }
        return answer.body();
    }

    /** A list's tabs count apart, and its later pages as one. */
    private static String kindOf(String address) {
        String kind = address.replaceFirst("^(/console(?:/do)?+/(?!system|audit|import)[^/?]+)/[^/?]+", "$1/*");
        return kind.replaceAll("(?<!status|view|tab|show)=[^&]*", "");
    }
}
