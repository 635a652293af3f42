package dev.bursar.server.console;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One card of a page: a title, and whichever of the other parts it has been given. */
@SuppressWarnings("UnusedVariable") // The templates read the fields.
public final class Block {
    record Fact(String label, GridCell value) {}

    public record Column(String label, String kind) {}

    public record Row(List<GridCell> cells, List<Link> actions) {}

    public record Grid(List<Column> columns, List<Row> rows) {
        boolean hasActions() {
            return rows.stream().anyMatch(row -> !row.actions().isEmpty());
        }
    }

    private final String heading;
    private final List<Link> more = new ArrayList<>();
    private List<Fact> facts = List.of();
    private @Nullable String note;
    private @Nullable String problem;
    private @Nullable Grid grid;
    private @Nullable Chart chart;
    private @Nullable Form form;
    private @Nullable String liveAt;

    public Block(String heading) {
        this.heading = heading;
    }

    static Block problem(String detail) {
        Block block = new Block("");
        block.problem = detail;
        return block;
    }

    Block note(String text) {
        note = text;
        return this;
    }

    Block facts(List<Fact> shown) {
        facts = shown;
        return this;
    }

    public Block grid(Grid shown, String ifEmpty) {
        if (shown.rows().isEmpty()) {
            return note(ifEmpty);
        }
        grid = shown;
        return this;
    }

    Block chart(Chart shown) {
        chart = shown;
        return this;
    }

    Block form(Form shown) {
        form = shown;
        return this;
    }

    Block link(Link link) {
        more.add(link);
        return this;
    }

    /** The page fetches this block again from there, every few seconds. */
    Block live(String href) {
        liveAt = href;
        return this;
    }
}
