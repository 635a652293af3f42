package dev.bursar.server.imports;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QuerySide;
import dev.bursar.core.query.table.Paging;
import dev.bursar.server.imports.cell.Cell;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** What an import looks up. It reads as an auditor, so none of it may be shown to the caller unasked. */
public final class Directory {
    record Asset(String id, int decimals) {}

    private final QuerySide queries;
    private final Reader auditor;
    private final Reader caller;
    private final Map<String, Asset> assets;
    private final RefusalWording wording;

    Directory(QuerySide queries, Reader caller) {
        this.queries = queries;
        this.auditor = new Reader(caller.party(), Set.of(Who.AUDITOR), caller.now());
        this.caller = caller;
        this.assets = readAssets();
        this.wording = new RefusalWording(assets);
    }

    /** The same for texts that differ only in case or spacing. */
    static String key(String text) {
        return Cell.of(text).plain().toLowerCase(Locale.ROOT);
    }

    boolean callerReadsEverything() {
        return caller.readsEverything();
    }

    /** Whether the caller may be shown that party's affairs. */
    public boolean callerReadsFor(String party) {
        return caller.readsEverything() || caller.party().value().equals(party);
    }

    public RefusalWording wording() {
        return wording;
    }

    public JsonNode get(String path) {
        return Json.MAPPER.valueToTree(queries.ask(path, Map.of(), auditor));
    }

    public void forEach(String path, Consumer<JsonNode> action) {
        Paging.all(Map.of(), paging -> (Page<?>) queries.ask(path, paging, auditor))
                .forEach(item -> action.accept(Json.MAPPER.valueToTree(item)));
    }

    /** By {@link #key}. */
    Map<String, Asset> assets() {
        return assets;
    }

    private Map<String, Asset> readAssets() {
        Map<String, Asset> found = new HashMap<>();
        forEach("/v1/assets", json -> {
            Asset asset = new Asset(
                    json.required("id").asString(), json.required("decimals").asInt());
            found.put(key(asset.id()), asset);
        });
        return found;
    }
}
