package dev.bursar.server.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a page shows. */
@SuppressWarnings("UnusedVariable") // The templates read the fields.
final class Screen {
    private static final int ACTIONS_ALWAYS_SHOWN = 6;

    private final String title;
    private final List<Link> otherActions = new ArrayList<>();
    private final List<Link> actions = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private @Nullable Link above;
    private @Nullable GridCell badge;
    private @Nullable String notice;

    Screen(String title) {
        this.title = title;
    }

    Screen below(String text, String path) {
        above = Link.to(text, path);
        return this;
    }

    Screen badge(GridCell status) {
        badge = status;
        return this;
    }

    Screen notice(String text) {
        notice = text;
        return this;
    }

    /** Where there are many, those that only adjust something are folded away. */
    Screen offer(List<Link> commands) {
        commands.stream()
                .sorted(Comparator.comparing(Link::text))
                .forEach(command -> (commands.size() > ACTIONS_ALWAYS_SHOWN && command.foldable()
                                ? otherActions
                                : actions)
                        .add(command));
        return this;
    }

    boolean hasOtherActions() {
        return !otherActions.isEmpty();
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
