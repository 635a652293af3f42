package dev.bursar.core.console.form;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Layout;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.present.CallerQueries;
import dev.bursar.core.present.Currency;
import dev.bursar.core.present.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** What a product says of one command's form, or one list's filters, for one request. */
public final class FormDesign<C> {
    /** Words about a command, given what it did or what a rehearsal says that it would do. */
    public interface Sentence<C> {
        @Nullable
        String of(C command, Effects effects);
    }

    private static final String UNKNOWN_RISK =
            "Your key cannot read all that this affects, and it may be impossible to undo.";

    private final Visit visit;
    private final String path;
    private final Class<C> type;
    private final Map<String, InputDesign> inputs = new HashMap<>();
    final List<String> order = new ArrayList<>();
    final List<Card> aside = new ArrayList<>();
    final Map<String, Function<Refusal, String>> refusals = new HashMap<>();
    /** The command or the query whose product words the labels. */
    Class<?> labelledAs;

    String title;
    String intro = "";
    boolean unfolded;

    @Nullable
    Fields present;

    @Nullable
    Currency currency;

    Consumer<ObjectNode> completion = body -> {};
    Function<C, @Nullable String> inWords = command -> null;
    Sentence<C> will = (command, effects) -> null;
    Sentence<C> did = (command, effects) -> null;
    private Sentence<C> warning = (command, effects) -> null;
    private boolean asksFirst;
    Sentence<C> then = (command, effects) -> null;
    private BiPredicate<C, Effects> shortfall = (command, effects) -> false;

    FormDesign(Visit visit, String path, Class<C> type, String title) {
        this.visit = visit;
        this.path = path;
        this.type = type;
        this.title = title;
        this.labelledAs = type;
    }

    public Visit visit() {
        return visit;
    }

    public Show show() {
        return visit.show();
    }

    /** The id in the command's path, and empty if that has none. */
    public String id() {
        return visit.site().thingAt(path).map(Id::value).orElse("");
    }

    /** The view of the thing that the command is sent to. If the visitor cannot read it, the design ends here. */
    public <V> V target(Class<V> view) {
        return visit.query(path.substring(0, path.lastIndexOf('/')), view).one();
    }

    /** An input by its field's name. A nested field's name has dots, and no row numbers: {@code shares.holder}. */
    public InputDesign input(String name) {
        return inputs.computeIfAbsent(name, any -> new InputDesign());
    }

    public InputDesign input(String name, String label) {
        return input(name).label(label);
    }

    /** These come first. Of a list's filters, only these are in view. */
    public FormDesign<C> order(String... names) {
        order.addAll(List.of(names));
        return this;
    }

    /** All of a list's filters are in view. */
    public FormDesign<C> unfold() {
        unfolded = true;
        return this;
    }

    public FormDesign<C> title(String words) {
        title = words;
        return this;
    }

    /** What the form is for, in a sentence or two. */
    public FormDesign<C> intro(String sentence) {
        intro = sentence;
        return this;
    }

    /** What helps to fill it in, such as the terms. */
    public FormDesign<C> aside(Card card) {
        aside.add(card);
        return this;
    }

    /** Opens with the values of the view's fields of the same names. */
    public FormDesign<C> fill(Object view) {
        present = Fields.of(view);
        return this;
    }

    /** The asset of its amounts, where neither its target nor an input tells it. */
    public FormDesign<C> currency(Currency known) {
        currency = known;
        return this;
    }

    /** A last change to the body that was read from the inputs. It may refuse. */
    public FormDesign<C> complete(Consumer<ObjectNode> change) {
        completion = change;
        return this;
    }

    /** What will happen: who pays whom, fees included, and the terms. Without it the form lists the movements. */
    public FormDesign<C> will(Sentence<C> sentence) {
        will = sentence;
        return this;
    }

    /** What happened, from the command's events and result, with the amount. */
    public FormDesign<C> did(Sentence<C> sentence) {
        did = sentence;
        return this;
    }

    /** When what happened is less than was asked for, so that its notice is a warning. */
    public FormDesign<C> fellShortIf(BiPredicate<C, Effects> condition) {
        shortfall = condition;
        return this;
    }

    /** Unless this is null, the command cannot be undone, and the form asks first with these words. */
    public FormDesign<C> warn(Sentence<C> sentence) {
        warning = sentence;
        asksFirst = true;
        return this;
    }

    public FormDesign<C> warn(String sentence) {
        return warn((command, effects) -> sentence);
    }

    /** The path of the page to go on to. Without it, that is the new thing's, or the one that the visitor came from. */
    public FormDesign<C> then(Sentence<C> page) {
        then = page;
        return this;
    }

    /** The command as an order with no full stop, for a signer: "Pay 5,000.00 USD from the treasury to Ada". */
    public FormDesign<C> inWords(Function<C, @Nullable String> sentence) {
        inWords = sentence;
        return this;
    }

    /** This form's own words for a refusal. */
    public FormDesign<C> refusal(ErrorCode code, Function<Refusal, String> words) {
        refusals.put(code.name(), words);
        return this;
    }

    /** The command in its product's words, or else as its title, its target and its values. */
    public String describe(Command command) {
        return CallerQueries.unlessClosed(() -> Optional.ofNullable(inWords.apply(type.cast(command))))
                .flatMap(words -> words)
                .orElseGet(() -> {
                    String values = Layout.at(path, visit).summary(command);
                    return title
                            + visit.site()
                                    .thingAt(path)
                                    .map(thing -> ": " + show().name(thing))
                                    .orElse("")
                            + (values.isEmpty() ? "" : " (" + values + ')');
                });
    }

    boolean asksFirst() {
        return asksFirst;
    }

    /** For a design that ended early, and so may not have reached its warning. */
    void warnOfTheUnknown() {
        if (!asksFirst) {
            warn(UNKNOWN_RISK);
        }
    }

    /** A warning whose words cannot be read is given in plainer ones, and never dropped. */
    Optional<String> warningOf(Command command, Effects effects) {
        return CallerQueries.unlessClosed(() -> Optional.ofNullable(warning.of(type.cast(command), effects)))
                .orElse(Optional.of("This may be impossible to undo."));
    }

    boolean fellShort(Command command, Effects effects) {
        return shortfall.test(type.cast(command), effects);
    }

    String path() {
        return path;
    }

    /** Words that need what the visitor cannot read are left unsaid. */
    Optional<String> say(Sentence<C> sentence, Command command, Effects effects) {
        return CallerQueries.unlessClosed(() -> Optional.ofNullable(sentence.of(type.cast(command), effects)))
                .flatMap(words -> words);
    }
}
