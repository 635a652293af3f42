package dev.bursar.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Stamp;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.party.api.PartyId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Events in words. */
record Timeline(Visit visit) {
    static final int LONGEST = 15;

    /** How far back to look for events that this reader may read. */
    private static final int WINDOW = 500;

    static String titleOf(LoggedEvent event) {
        return Words.of(event.data().getClass().getSimpleName());
    }

    /** A thing's latest events, newest first. */
    Block of(String source) {
        long after = visit.books().log().positionBeforeLast(source, WINDOW);
        return latest("Timeline", Map.of("source", source), after, false)
                .link(Link.to("All events", "/events", Map.of("source", source)));
    }

    Block live() {
        long after = Math.max(0, visit.books().log().head() - WINDOW);
        return latest("Live", Map.of(), after, true).live(Link.href("/events/live", Map.of()));
    }

    Block.Grid grid(List<?> lines, boolean withSource) {
        List<Block.Row> rows = lines.stream()
                .map(line -> CloudEvents.read(
                        ((CloudEvent) line).json().getBytes(UTF_8),
                        visit.books().catalog().events()))
                .map(event -> row(event, withSource))
                .toList();
        Stream<String> columns = Stream.of("Position", "Time (UTC)", "Event", "Of", "By", "Details")
                .filter(name -> withSource || !name.equals("Of"));
        return new Block.Grid(
                columns.map(name -> new Block.Column(name, name.equals("Position") ? GridCell.NUMBER : "text"))
                        .toList(),
                rows);
    }

    private Block latest(String heading, Map<String, String> filter, long after, boolean withSource) {
        Map<String, String> parameters = new HashMap<>(filter);
        parameters.put("after", Long.toString(after));
        parameters.put("open", "true");
        Deque<Object> newest = new ArrayDeque<>();
        visit.queries().all("/events", parameters).limit(2L * WINDOW).forEach(line -> {
            newest.addFirst(line);
            if (newest.size() > LONGEST) {
                newest.removeLast();
            }
        });
        return new Block(heading).grid(grid(List.copyOf(newest), withSource), "No recent event here is yours to read.");
    }

    private Block.Row row(LoggedEvent event, boolean withSource) {
        Stamp stamp = event.stamp();
        PartyId via = stamp.caller().via();
        List<GridCell> cells = new ArrayList<>(List.of(
                GridCell.of("position", stamp.position(), Optional.empty()),
                GridCell.of("time", stamp.time(), Optional.empty()),
                new GridCell(titleOf(event), null, "name strong")));
        if (withSource) {
            String source = stamp.source();
            cells.add(
                    visit.queries().isInScope(source)
                            ? GridCell.link(source.substring(1), source)
                            : GridCell.text(source.substring(1)));
        }
        cells.add(new GridCell(
                stamp.caller().party().value() + (via == null ? "" : " via " + via.value()), null, "name"));
        cells.add(new GridCell(Layout.at(stamp.source(), visit).summary(event.data()), null, "details"));
        return new Block.Row(cells, List.of());
    }
}
