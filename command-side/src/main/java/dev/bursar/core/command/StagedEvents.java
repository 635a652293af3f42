package dev.bursar.core.command;

import static dev.bursar.core.api.CommonError.RequestTooLarge;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Event;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The events of one workspace's current group. */
public final class StagedEvents {
    @SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
    private record Staged(Stamp stamp, Event event, byte[] data) {}

    private final List<Staged> staged = new ArrayList<>();
    private final Map<String, List<Staged>> stagedBySource = new HashMap<>();
    private final List<LoggedEvent> sealed = new ArrayList<>();
    private long start;
    private long bytes;
    private long byteLimit = Long.MAX_VALUE;
    private Instant lastTime = Instant.EPOCH;
    private Caller caller = Caller.of(PartyId.SYSTEM);
    private Instant now = Instant.EPOCH;

    private StagedEvents() {}

    public static StagedEvents current() {
        return Workspace.current().partOf(StagedEvents.class, StagedEvents::new);
    }

    void add(String source, Event event, Indexer indexes) {
        Staged entry =
                new Staged(new Stamp(position() + 1, source, now, caller), event, Json.MAPPER.writeValueAsBytes(event));
        long size = (long) entry.data().length + CloudEvents.USUAL_ATTRIBUTE_BYTES;
        require(bytes + size <= byteLimit, RequestTooLarge, "One request may make 64 MiB of events. Split it.");
        indexes.on(event, entry.stamp());

        Instant timeBefore = lastTime;
        List<Staged> ofSource = stagedBySource.computeIfAbsent(source, any -> new ArrayList<>());
        staged.add(entry);
        ofSource.add(entry);
        bytes += size;
        lastTime = now;
        Workspace.current().undo().add(() -> {
            staged.remove(staged.size() - 1);
            ofSource.remove(ofSource.size() - 1);
            sealed.subList(Math.min(sealed.size(), staged.size()), sealed.size())
                    .clear();
            bytes -= size;
            lastTime = timeBefore;
        });
    }

    /** The position of the last event, staged or stored. */
    public long position() {
        return start + staged.size();
    }

    /** Empty if the event at this position was stored before the group began. */
    public Optional<Event> at(long position) {
        return position > start
                ? Optional.of(staged.get((int) (position - start - 1)).event())
                : Optional.empty();
    }

    public Instant lastTime() {
        return lastTime;
    }

    public long bytes() {
        return bytes;
    }

    public Caller caller() {
        return caller;
    }

    public Instant now() {
        return now;
    }

    /** Stamps the events from here on. */
    public void actAs(Caller caller, Instant now) {
        this.caller = caller;
        this.now = now;
    }

    public void allowBytes(long more) {
        byteLimit = bytes + more;
    }

    public void startGroup(long position, Instant time) {
        staged.clear();
        stagedBySource.clear();
        sealed.clear();
        start = position;
        lastTime = time;
        bytes = 0;
        byteLimit = Long.MAX_VALUE;
    }

    /** Ends an atomic change. Only now are its lines written, since each names the change's last position. */
    public void seal() {
        for (Staged entry : staged.subList(sealed.size(), staged.size())) {
            sealed.add(CloudEvents.write(entry.stamp(), position(), entry.event(), entry.data()));
        }
    }

    public List<LoggedEvent> sealedAfter(long position) {
        return List.copyOf(sealed.subList((int) (position - start), sealed.size()));
    }

    void forEachOf(String source, long after, BiConsumer<Event, Stamp> action) {
        stagedBySource.getOrDefault(source, List.of()).stream()
                .filter(entry -> entry.stamp().position() > after)
                .forEach(entry -> action.accept(entry.event(), entry.stamp()));
    }
}
