package dev.bursar.server.console;

import dev.bursar.server.harness.ConsoleClient;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.web.util.HtmlUtils;

/** Follows the console's links as one party, a few of each kind, and notes those that end in an error or in the API's words. */
public final class Crawl {
    private static final Pattern LINK = Pattern.compile("<a [^>]*href=\"(/[^\"]*)\"");
    private static final int PAGES_OF_A_KIND =
            Integer.getInteger("crawl.pages", Boolean.getBoolean("thorough") ? 5 : 2);

    private final List<String> faults = new ArrayList<>();
    private final Map<String, Integer> kinds = new HashMap<>();

    public Crawl(ConsoleClient console) throws Exception {
        Map<String, String> foundOn = new HashMap<>(Map.of("/", "the start"));
        Deque<String> waiting = new ArrayDeque<>(List.of("/"));
        while (!waiting.isEmpty()) {
            String address = waiting.remove();
            HttpResponse<String> page = console.get(address);
            if (page.statusCode() != 200) {
                faults.add(address + " on " + foundOn.get(address) + " is " + page.statusCode());
            } else if (page.headers().firstValue("Content-Type").orElseThrow().startsWith("text/html")) {
                ApiWording.in(textOf(page.body())).forEach(words -> faults.add(address + " says " + words));
                for (String link : LINK.matcher(page.body())
                        .results()
                        .map(found -> HtmlUtils.htmlUnescape(found.group(1)))
                        .toList()) {
                    if (foundOn.putIfAbsent(link, address) == null
                            && kinds.merge(kindOf(link), 1, Integer::sum)
                                    <= (link.contains("/do/") ? 1 : PAGES_OF_A_KIND)) {
                        waiting.add(link);
                    }
                }
            }
        }
    }

    public List<String> faults() {
        return faults;
    }

    public int kindsOfPages() {
        return kinds.size();
    }

    /** An address without its id and its parameters' values. */
    static String kindOf(String address) {
        return address.replaceFirst("^(/console(?:/do)?+/(?!system|audit|import)[^/?]+)/[^/?]+", "$1/*")
                .replaceAll("=[^&]*", "");
    }

    /** What is there to be copied, or was typed, is not the console's wording. */
    private static String textOf(String html) {
        return HtmlUtils.htmlUnescape(html.substring(html.indexOf("<body"))
                        .replaceAll("(?s)<(code|textarea)\\b.*?</\\1>", " ")
                        .replaceAll("<[^>]*>", " "))
                .replaceAll("\\s+", " ");
    }
}
