package dev.bursar.server.imports;

import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Question;
import dev.bursar.core.query.table.Page;
import dev.bursar.server.store.Books;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** What an import looks up. It reads as an auditor, so none of it may be shown to the caller unasked. */
final class Directory {
    record Asset(String id, int decimals) {}

    private final Books books;
    private final Reader auditor;
    private final boolean callerReadsEverything;

    Directory(Books books, Reader caller) {
        this.books = books;
        this.auditor = new Reader(caller.party(), Set.of(Who.AUDITOR), caller.now());
        this.callerReadsEverything = caller.readsEverything();
    }

    /** The same for texts that differ only in case or spacing. */
    static String key(String text) {
        return dev.bursar.server.imports.cell.Cell.of(text).plain().toLowerCase(Locale.ROOT);
    }

    boolean callerReadsEverything() {
        return callerReadsEverything;
    }

    JsonNode get(String path) {
        return Json.MAPPER.valueToTree(ask(path, Map.of()));
    }

    void forEach(String path, Consumer<JsonNode> action) {
        Map<String, String> parameters = new HashMap<>(Map.of("limit", "1000"));
        while (true) {
            Page<?> page = (Page<?>) ask(path, parameters);
            page.items().forEach(item -> action.accept(Json.MAPPER.valueToTree(item)));
            String cursor = page.nextCursor();
            if (cursor == null) {
                return;
            }
            parameters.put("cursor", cursor);
        }
    }

    /** By {@link #key}. */
    Map<String, Asset> assets() {
        Map<String, Asset> assets = new HashMap<>();
        forEach("/v1/assets", json -> {
            Asset asset = new Asset(
                    json.required("id").asString(), json.required("decimals").asInt());
            assets.put(key(asset.id()), asset);
        });
        return assets;
    }

    private Object ask(String path, Map<String, String> parameters) {
        return books.queries()
                .ask(Question.read(Question.match(path), parameters), auditor)
                .body();
    }
}
