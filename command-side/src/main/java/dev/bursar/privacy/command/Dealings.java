package dev.bursar.privacy.command;

import dev.bursar.core.api.Id;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * One kind of contract, by the parties that have had a part in each. A row says only where to look, so the events that
 * move money need not touch it, and one that is never ended costs only time.
 */
public abstract class Dealings<P> implements Indexer, Involvement {
    private static final int PAGE = 64;

    private final Index<P> parts;

    protected Dealings(Indexes indexes, String name, Class<P> part) {
        parts = indexes.uncachedIndex(name, part);
    }

    /** What the party still has or owes there, in the words of an {@link Involvement}. */
    protected abstract Optional<String> openIn(P part, PartyId party);

    /** Names the rows that judging a part will read, so that a page's are fetched in one query. */
    protected void expect(P part) {}

    protected final void begin(PartyId party, Id contract, P part) {
        parts.put(Key.of(party, contract), part);
    }

    protected final void end(PartyId party, Id contract) {
        parts.remove(Key.of(party, contract));
    }

    @Override
    public final Optional<String> of(PartyId party) {
        Iterator<P> all = parts.scan(Key.of(party)).iterator();
        Optional<String> open = Optional.empty();
        while (open.isEmpty() && all.hasNext()) {
            List<P> page = new ArrayList<>();
            while (page.size() < PAGE && all.hasNext()) {
                page.add(all.next());
            }
            page.forEach(this::expect);
            open = page.stream().flatMap(part -> openIn(part, party).stream()).findFirst();
        }
        return open;
    }
}
