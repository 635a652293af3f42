package dev.bursar.core.console.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a page shows: its state in a sentence, the figures that matter, the next step, and then cards. */
public final class Screen {
    private final String title;
    private final Figures figures = new Figures();
    private final List<Callout> alerts = new ArrayList<>();
    private final List<Action> next = new ArrayList<>();
    private final List<Action> offered = new ArrayList<>();
    private final List<Action> more = new ArrayList<>();
    private final List<Action> tabs = new ArrayList<>();
    private final List<Card> cards = new ArrayList<>();
    private final List<Card> aside = new ArrayList<>();
    private @Nullable Action above;
    private @Nullable Shown status;
    private @Nullable String commandsAt;
    private String state = "";
    private boolean printable;
    private boolean narrow;

    public Screen(String title) {
        this.title = title;
    }

    /** The way back up. */
    public Screen below(String text, String path) {
        above = Action.link(text, path);
        return this;
    }

    public Screen status(Shown badge) {
        status = badge;
        return this;
    }

    /** How things stand, in a sentence or two. */
    public Screen state(String sentence) {
        state = sentence;
        return this;
    }

    public Screen alert(Tone tone, String sentence) {
        alerts.add(new Callout(tone, sentence));
        return this;
    }

    /** One of the three or four that matter. */
    public Screen figure(String label, Shown value) {
        figures.add(label, value);
        return this;
    }

    /** A next step. The first that is open is the page's one primary button. */
    public Screen next(Action action) {
        next.add(action);
        return this;
    }

    /** An everyday action, in view beside the next step. */
    public Screen offer(Action action) {
        offered.add(action);
        return this;
    }

    /** A rare action, in a menu. */
    public Screen more(Action action) {
        more.add(action);
        return this;
    }

    /** Adds to that menu each command for the thing at this path that the page offers nowhere else. */
    public Screen otherCommandsAt(String path) {
        commandsAt = path;
        return this;
    }

    /** The current tab is the one whose link is most like the page's address. */
    public Screen tab(Action link) {
        tabs.add(link);
        return this;
    }

    public Screen add(Card card) {
        cards.add(card);
        return this;
    }

    /** A card in the narrow column beside the others, for details. */
    public Screen aside(Card card) {
        aside.add(card);
        return this;
    }

    public Screen printable() {
        printable = true;
        return this;
    }

    public Screen narrow() {
        narrow = true;
        return this;
    }

    public String title() {
        return title;
    }

    public @Nullable Action above() {
        return above != null && above.isPresent() ? above : null;
    }

    public @Nullable Shown status() {
        return status;
    }

    public String state() {
        return state;
    }

    public List<Callout> alerts() {
        return alerts;
    }

    public Figures figures() {
        return figures;
    }

    public @Nullable Action primary() {
        return next.stream().filter(Action::isOpen).findFirst().orElse(null);
    }

    public List<Action> secondary() {
        Action primary = primary();
        return inView().filter(action -> action.isOpen() && !action.equals(primary))
                .toList();
    }

    /** The next steps and everyday actions that are not open now. */
    public List<Action> closed() {
        return inView().filter(action -> action.isPresent() && !action.isOpen()).toList();
    }

    public List<Action> more() {
        return Action.present(more).stream()
                .sorted(Comparator.comparing(action -> !action.isOpen()))
                .toList();
    }

    public List<Action> tabs() {
        return Action.present(tabs);
    }

    public List<Card> cards() {
        return filled(cards);
    }

    public List<Card> aside() {
        return filled(aside);
    }

    public @Nullable String commandsAt() {
        return commandsAt;
    }

    public boolean isPrintable() {
        return printable;
    }

    public boolean isNarrow() {
        return narrow;
    }

    public boolean hasCharts() {
        return Stream.concat(cards.stream(), aside.stream())
                .flatMap(card -> card.parts().stream())
                .anyMatch(Chart.class::isInstance);
    }

    /** All that can be clicked. */
    public List<Action> actions() {
        return Stream.of(
                        Stream.ofNullable(above),
                        inView(),
                        more.stream(),
                        tabs.stream(),
                        cards().stream().flatMap(Card::actions),
                        aside().stream().flatMap(Card::actions))
                .flatMap(each -> each)
                .toList();
    }

    private Stream<Action> inView() {
        return Stream.concat(next.stream(), offered.stream());
    }

    private static List<Card> filled(List<Card> cards) {
        return cards.stream().filter(card -> !card.parts().isEmpty()).toList();
    }
}
