package dev.bursar.core.console.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Labelled values, one beneath the other. One that is null or {@link Shown#NONE} is left out. */
public final class Facts implements Part {
    public record Fact(String label, Shown value, @Nullable Action change) {}

    private final List<Fact> all = new ArrayList<>();

    public Facts add(String label, @Nullable String text) {
        return add(label, Shown.text(text));
    }

    public Facts add(String label, @Nullable Shown value) {
        if (value != null && !value.equals(Shown.NONE)) {
            all.add(new Fact(label, value, null));
        }
        return this;
    }

    /** A setting, with the way to change it. */
    public Facts add(String label, Shown value, Action change) {
        all.add(new Fact(label, value, change));
        return this;
    }

    public List<Fact> all() {
        return all;
    }

    @Override
    public Stream<Action> actions() {
        return all.stream().flatMap(fact -> Stream.ofNullable(fact.change()));
    }

    @Override
    public boolean isEmpty() {
        return all.isEmpty();
    }
}
