package dev.bursar.core.command.index;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Keyed;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Immutable values by key. A read sees what the group has staged, and a write can be undone until it commits. */
public final class Index<V> {
    private static final int SCAN_PAGE = 64;

    private final Indexes indexes;
    private final String name;
    private final Class<V> type;
    private final RowTable table;
    private final boolean cached;

    Index(Indexes indexes, String name, Class<V> type, RowTable table, boolean cached) {
        this.indexes = indexes;
        this.name = name;
        this.type = type;
        this.table = table;
        this.cached = cached;
    }

    public @Nullable V find(Key key) {
        RowSlot slot = slot(key);
        if (slot.row() == null) {
            indexes.fetch(slot);
        }
        return type.cast(requireNonNull(slot.row()).value());
    }

    /** A row that must be there. */
    public V get(Key key) {
        return requireNonNull(find(key), () -> "No row " + name + key.text());
    }

    public V get(Key key, V ifAbsent) {
        return requireNonNullElse(find(key), ifAbsent);
    }

    public boolean has(Key key) {
        return find(key) != null;
    }

    /** Has the row come along with the next one that is fetched. */
    public void expect(Key key) {
        RowSlot slot = slot(key);
        if (slot.row() == null) {
            Workspace.current().group().want(slot);
        }
    }

    public void put(Key key, V value) {
        stage(key, new Row(value, 0));
    }

    public void update(Key key, UnaryOperator<V> change) {
        put(key, change.apply(get(key)));
    }

    public void update(Key key, V ifAbsent, UnaryOperator<V> change) {
        put(key, change.apply(get(key, ifAbsent)));
    }

    public void remove(Key key) {
        stage(key, Row.ABSENT);
    }

    public <K> Keyed<K, V> keyedBy(Function<K, Key> key) {
        return new Keyed<>() {
            @Override
            public @Nullable V find(K each) {
                return Index.this.find(key.apply(each));
            }

            @Override
            public void put(K each, V value) {
                Index.this.put(key.apply(each), value);
            }

            @Override
            public void expect(K each) {
                Index.this.expect(key.apply(each));
            }
        };
    }

    /** The first row whose key goes on from these parts. Its cost does not depend on how many follow. */
    public Optional<V> first(Key prefix) {
        return scan(prefix, prefix, 1).findFirst().map(Map.Entry::getValue);
    }

    /** The rows whose keys go on from these parts, in key order, read a page at a time. */
    public Stream<V> scan(Key prefix) {
        return scanFrom(prefix, prefix);
    }

    /** The same, leaving out those that sort before the rows that go on from {@code first}. */
    public Stream<V> scanFrom(Key prefix, Key first) {
        return scan(prefix, first, SCAN_PAGE).map(Map.Entry::getValue);
    }

    /** As {@link #scan}, with the rest of each row's key. */
    public Stream<Map.Entry<String, V>> scanWithKeys(Key prefix) {
        int restStart = name.length() + prefix.text().length() + 1;
        return scan(prefix, prefix, SCAN_PAGE).map(row -> Map.entry(row.getKey().substring(restStart), row.getValue()));
    }

    private Stream<Map.Entry<String, V>> scan(Key prefix, Key first, int firstPageSize) {
        String start = name + first.text() + ' ';
        String end = name + prefix.text() + '!';
        Iterator<Map.Entry<String, V>> rows = new Iterator<>() {
            private String after = start;
            private Iterator<Map.Entry<String, V>> page = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!page.hasNext() && !after.equals(end)) {
                    List<Map.Entry<String, V>> values = new ArrayList<>();
                    after = readPage(after, end, after.equals(start) ? firstPageSize : SCAN_PAGE, values);
                    page = values.iterator();
                }
                return page.hasNext();
            }

            @Override
            public Map.Entry<String, V> next() {
                return hasNext()
                        ? page.next()
                        : Collections.<Map.Entry<String, V>>emptyIterator().next();
            }
        };
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false);
    }

    /** Lays the staged rows over a page of stored ones, and returns the key up to which both are complete. */
    private String readPage(String after, String end, int size, List<Map.Entry<String, V>> values) {
        Workspace.current().awaitStore();
        NavigableMap<String, Row> merged = new TreeMap<>();
        indexes.store().readBetween(table, after, end, size).forEach((key, json) -> merged.put(key, parse(json)));
        String reached = merged.size() < size ? end : merged.lastKey();
        int taken = 0;
        for (RowSlot slot : Workspace.current()
                .group()
                .of(this)
                .staged()
                .subMap(after, false, reached, true)
                .values()) {
            Row row = requireNonNull(slot.staged);
            merged.put(slot.rowKey, row);
            if (row.value() != null && ++taken == size) {
                reached = slot.rowKey;
                break;
            }
        }
        merged.headMap(reached, true).forEach((key, row) -> {
            Object value = row.value();
            if (value != null) {
                values.add(Map.entry(key, type.cast(value)));
            }
        });
        return reached;
    }

    private RowSlot slot(Key key) {
        Workspace workspace = Workspace.current();
        Map<String, RowSlot> named = workspace.group().of(this).named();
        RowSlot slot = named.get(key.text());
        if (slot == null) {
            String rowKey = name.concat(key.text());
            Row known = cached ? workspace.cachedRows().get(rowKey) : null;
            slot = new RowSlot(
                    this, rowKey, known != null ? known : workspace.committing().find(this, key));
            named.put(key.text(), slot);
        }
        return slot;
    }

    private void stage(Key key, Row row) {
        RowSlot slot = slot(key);
        Row before = slot.staged;
        Workspace workspace = Workspace.current();
        // The undo comes first: whichever step fails, nothing is changed that cannot be taken back.
        if (before == null) {
            Map<String, RowSlot> staged = workspace.group().of(this).staged();
            workspace.undo().add(() -> {
                staged.remove(slot.rowKey);
                slot.staged = null;
            });
            staged.put(slot.rowKey, slot);
        } else {
            workspace.undo().add(() -> slot.staged = before);
        }
        slot.staged = row;
    }

    Row parse(@Nullable String json) {
        return json == null ? Row.ABSENT : new Row(Json.MAPPER.readValue(json, type), json.length());
    }

    boolean isCached() {
        return cached;
    }

    RowTable table() {
        return table;
    }

    String signature() {
        return name + Shapes.signature(type);
    }
}
