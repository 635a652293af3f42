package dev.bursar.server.console;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.catalog.Routes;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.present.QueryAccess;
import dev.bursar.party.command.Credential;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.QueryEndpoint;
import dev.bursar.server.present.CsvExport;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gives the API's files at the console's addresses: any list as CSV, and whatever else a query's address sends as a file. */
@Component
final class Downloads {
    private static final int LONGEST_NAME = 120;

    /** These filters leave no row out. */
    private static final Set<String> UNNAMED = Set.of("zone", "order");

    private final QueryAccess access;
    private final Routes<Endpoint> files;

    Downloads(QueryAccess access, List<Endpoint> endpoints) {
        this.access = access;
        this.files = new Routes<>(
                endpoints.stream()
                        .filter(endpoint -> endpoint.spec().path().endsWith("/xml")
                                || endpoint.spec().path().equals(JournalPages.FILE))
                        .toList(),
                endpoint -> endpoint.spec().path());
    }

    /** False if the address is a page's. */
    boolean serve(Visit visit, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Credential credential = visit.request().credential();
        Routes.Match<Endpoint> file = files.match("/v1" + visit.path());
        if (file != null) {
            credential.scopes().requireQuery(file.route().spec().path());
            if (visit.path().equals(JournalPages.FILE)) {
                JournalPages.requireOpen(visit);
                file.route().serve(credential, request, renaming(response, safe(JournalPages.fileName(visit))));
            } else {
                file.route().serve(credential, request, response);
            }
            return true;
        }
        if (!visit.parameter(QueryEndpoint.FORMAT).equals("csv")
                || !(visit.site().queries().match("/v1" + visit.path()).route().itemType() instanceof Class<?> item)) {
            return false;
        }
        Map<String, String> filters = new TreeMap<>(visit.parameters());
        filters.remove(QueryEndpoint.FORMAT);
        boolean newestFirst = filters.remove(Lookup.NEWEST_FIRST) != null;
        new CsvExport(access.forExport(credential, visit.request().customer()), visit.path(), filters)
                .write(item, nameOf(visit.path(), filters), newestFirst, response);
        return true;
    }

    /** A file is named for its list and its filters. */
    private static String nameOf(String path, Map<String, String> filters) {
        return safe(path
                + filters.entrySet().stream()
                        .filter(filter -> !UNNAMED.contains(filter.getKey()))
                        .map(filter -> '-' + filter.getKey() + '-' + filter.getValue())
                        .collect(joining()));
    }

    private static String safe(String words) {
        String name = words.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    /** The file keeps the extension that its endpoint gives it. */
    private static HttpServletResponse renaming(HttpServletResponse response, String name) {
        return new HttpServletResponseWrapper(response) {
            @Override
            public void setHeader(String header, @Nullable String value) {
                super.setHeader(
                        header,
                        value != null && header.equals("Content-Disposition")
                                ? value.replaceFirst("\"[^\".]+", '"' + name)
                                : value);
            }
        };
    }
}
