package dev.bursar.core.console.screen;

import java.util.ArrayList;
import java.util.List;

/** A few large numbers, side by side. */
public final class Figures implements Part {
    public record Headline(String label, Shown value) {}

    private final List<Headline> all = new ArrayList<>();

    public Figures add(String label, Shown value) {
        all.add(new Headline(label, value));
        return this;
    }

    public List<Headline> all() {
        return all;
    }

    @Override
    public boolean isEmpty() {
        return all.isEmpty();
    }
}
