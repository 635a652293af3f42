package dev.bursar.core.console.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One section of a page. */
public final class Card {
    private final String heading;
    private final List<Part> parts = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private final List<Action> footer = new ArrayList<>();
    private String about = "";
    private boolean folded;
    private @Nullable String liveAt;

    public Card(String heading, Part... parts) {
        this.heading = heading;
        this.parts.addAll(List.of(parts));
    }

    /** A sentence beneath the heading. */
    public Card about(String sentence) {
        about = sentence;
        return this;
    }

    public Card add(Part part) {
        parts.add(part);
        return this;
    }

    public Card text(String paragraph) {
        return add(new Paragraph(paragraph));
    }

    /** A button beside the heading. */
    public Card offer(Action action) {
        actions.add(action);
        return this;
    }

    /** A link beneath the content. */
    public Card footer(Action action) {
        footer.add(action);
        return this;
    }

    /** Shows only the heading, until that is clicked. */
    public Card folded() {
        folded = true;
        return this;
    }

    /** The page fetches its content again every few seconds, from the first card of the page at this address. */
    public Card live(String address) {
        liveAt = address;
        return this;
    }

    public String heading() {
        return heading;
    }

    public String about() {
        return about;
    }

    public List<Part> parts() {
        return parts.stream().filter(part -> !part.isEmpty()).toList();
    }

    public List<Action> buttons() {
        return Action.present(actions);
    }

    public List<Action> footer() {
        return Action.present(footer);
    }

    public boolean isFolded() {
        return folded;
    }

    public @Nullable String liveAt() {
        return liveAt;
    }

    Stream<Action> actions() {
        return Stream.of(actions.stream(), footer.stream(), parts.stream().flatMap(Part::actions))
                .flatMap(each -> each);
    }
}
