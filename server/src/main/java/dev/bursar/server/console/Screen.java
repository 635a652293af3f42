package dev.bursar.server.console;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a page shows. */
@SuppressWarnings("UnusedVariable") // The templates read the fields.
final class Screen {
    private final String title;
    private final List<Link> actions = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private @Nullable Link above;
    private @Nullable Cell badge;
    private @Nullable String notice;

    Screen(String title) {
        this.title = title;
    }

    Screen below(String text, String path) {
        above = Link.to(text, path);
        return this;
    }

    Screen badge(Cell status) {
        badge = status;
        return this;
    }

    Screen notice(String text) {
        notice = text;
        return this;
    }

    Screen offer(List<Link> commands) {
        actions.addAll(commands);
        return this;
    }

    Screen link(String text, String path) {
        links.add(Link.to(text, path));
        return this;
    }

    Screen add(Block block) {
        blocks.add(block);
        return this;
    }
}
