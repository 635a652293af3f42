package dev.bursar.core.command.store;

import static dev.bursar.core.api.CommonError.StoreUnavailable;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.index.RowStore;
import dev.bursar.core.command.index.RowTable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;

/** Encrypts the rows of the secret indexes on their way into the store, if there is a key. All others pass through. */
@Component
@Primary
public final class EncryptedRows implements RowStore {
    /** The names of private indexes, in key order. */
    static final List<String> SECRET_INDEXES = List.of("fingerprint-key", "log-key", "sealed", "webhook-secrets");

    private static final Logger LOG = LoggerFactory.getLogger(EncryptedRows.class);

    private final SqlRowStore stored;
    private final Keyring keys;

    public EncryptedRows(SqlRowStore stored, Keyring keys) {
        this.stored = stored;
        this.keys = keys;
    }

    @Override
    public Map<String, String> read(RowTable table, Collection<String> rowKeys) {
        return opened(table, stored.read(table, rowKeys));
    }

    @Override
    public NavigableMap<String, String> readBetween(RowTable table, String after, String before, int limit) {
        return opened(table, stored.readBetween(table, after, before, limit));
    }

    @Override
    public void write(RowTable table, Map<String, String> rows, Collection<String> removed) {
        stored.write(table, encrypted(table, rows), removed);
    }

    @Override
    public void add(RowTable table, Map<String, String> rows) {
        stored.add(table, encrypted(table, rows));
    }

    private Map<String, String> encrypted(RowTable table, Map<String, String> rows) {
        SecretsKey key = keys.current();
        if (key == null || table != RowTable.PRIVATE) {
            return rows;
        }
        Map<String, String> encrypted = new LinkedHashMap<>(rows);
        encrypted.replaceAll((rowKey, json) -> isSecret(rowKey) ? key.encrypt(rowKey, json) : json);
        return encrypted;
    }

    /** Gives the next secret rows the current key. Returns the key that it has reached, or null if no index is left. */
    @Nullable
    String rewriteAfter(String after, int limit) {
        for (String index : SECRET_INDEXES) {
            // A lone row's key is its index's name, and both bounds are left out.
            String start = index.substring(0, index.length() - 1);
            String end = index + '!';
            if (after.compareTo(end) < 0) {
                NavigableMap<String, String> page =
                        stored.readBetween(RowTable.PRIVATE, after.compareTo(start) > 0 ? after : start, end, limit);
                rewrite(page);
                return page.size() < limit ? end : page.lastKey();
            }
        }
        return null;
    }

    private void rewrite(Map<String, String> rows) {
        SecretsKey key = requireNonNull(keys.current());
        Map<String, String> outdated = new LinkedHashMap<>();
        rows.forEach((rowKey, text) -> {
            if (isSecret(rowKey) && !key.wrote(text)) {
                String json = jsonOf(rowKey, text);
                if (json == null) {
                    LOG.error("The stored row \"{}\" is damaged, and is left as it is.", rowKey);
                } else {
                    outdated.put(rowKey, json);
                }
            }
        });
        write(RowTable.PRIVATE, outdated, List.of());
    }

    private <M extends Map<String, String>> M opened(RowTable table, M rows) {
        if (table == RowTable.PRIVATE) {
            rows.replaceAll((rowKey, text) -> isSecret(rowKey) ? open(rowKey, text) : text);
        }
        return rows;
    }

    private String open(String rowKey, String text) {
        String json = jsonOf(rowKey, text);
        if (json == null) {
            // Another node may have encrypted the store since this one started.
            keys.requireOpens(EncryptionState.in(stored));
            throw new Refusal(StoreUnavailable, "The stored row \"%s\" is damaged, and cannot be decrypted.", rowKey);
        }
        return json;
    }

    private @Nullable String jsonOf(String rowKey, String text) {
        return SecretsKey.isEncrypted(text)
                ? keys.all()
                        .map(key -> key.decrypt(rowKey, text))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null)
                : text;
    }

    private static boolean isSecret(String rowKey) {
        int space = rowKey.indexOf(' ');
        return SECRET_INDEXES.contains(space < 0 ? rowKey : rowKey.substring(0, space));
    }
}
