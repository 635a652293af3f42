package dev.bursar.core.console.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps of a process, in order, and how far it has come. */
public final class Milestones implements Part {
    public enum State {
        DONE,
        CURRENT,
        AHEAD,
        FAILED
    }

    public record Milestone(
            State state,
            String title,
            String detail,
            @Nullable Action action) {}

    private final List<Milestone> all = new ArrayList<>();

    public Milestones add(State state, String title, String detail) {
        return add(state, title, detail, null);
    }

    public Milestones add(State state, String title, String detail, @Nullable Action action) {
        all.add(new Milestone(state, title, detail, action));
        return this;
    }

    public List<Milestone> all() {
        return all;
    }

    @Override
    public Stream<Action> actions() {
        return all.stream().flatMap(each -> Stream.ofNullable(each.action()));
    }

    @Override
    public boolean isEmpty() {
        return all.isEmpty();
    }
}
