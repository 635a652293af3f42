package dev.bursar.core.command;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Shapes;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Sha256;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** Aggregates' states as of a position, so that loading one replays only its last few events. */
final class Snapshots {
    // Left to itself, Jackson silently drops private fields.
    private static final JsonMapper FIELDS = Json.MAPPER
            .rebuild()
            .changeDefaultVisibility(visibility -> visibility.withFieldVisibility(Visibility.ANY))
            .enable(MapperFeature.ALLOW_FINAL_FIELDS_AS_MUTATORS)
            .build();
    private static final ClassValue<String> SIGNATURES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return Sha256.hex(Shapes.signature(type)).substring(0, 8);
        }
    };

    record Snapshot(long position, String signature, JsonNode state) {
        <T> T restore(Class<T> type) {
            return FIELDS.treeToValue(state, type);
        }
    }

    private final Index<Snapshot> snapshots;

    Snapshots(Indexes indexes) {
        snapshots = indexes.uncachedIndex("snapshot", Snapshot.class);
    }

    void expect(String source) {
        snapshots.expect(Key.of(source));
    }

    /** One that a release with other fields took is passed over. */
    @Nullable
    Snapshot find(String source, Class<?> type) {
        Snapshot snapshot = snapshots.find(Key.of(source));
        return snapshot != null && snapshot.signature().equals(SIGNATURES.get(type)) ? snapshot : null;
    }

    void take(String source, Object root, long position) {
        snapshots.put(Key.of(source), new Snapshot(position, SIGNATURES.get(root.getClass()), stateOf(root)));
    }

    static JsonNode stateOf(Object root) {
        return FIELDS.valueToTree(root);
    }
}
