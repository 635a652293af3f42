package dev.bursar.core.console.screen;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Id;
import dev.bursar.core.present.Currency;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something to click: a way to a page, or to a command's form. Before a page is shown its commands are rehearsed. One
 * that is not the visitor's to send is left out, and one that is not open now is disabled, with the reason.
 */
public final class Action {
    private final String text;
    private final String path;
    private final boolean isCommand;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private @Nullable String once;
    private @Nullable String whyNot;
    private @Nullable Boolean rehearsed;
    private boolean absent;
    private boolean dangerous;

    private Action(String text, String path, boolean isCommand) {
        this.text = text;
        this.path = path;
        this.isCommand = isCommand;
    }

    public static Action link(String text, String path) {
        return new Action(text, path, false);
    }

    /** Opens the form of the command at a path such as {@code /parties/ada/fund}. */
    public static Action command(String text, String path) {
        return new Action(text, path, true);
    }

    /** Fills in an input of the form, or a parameter of the page, as it would be typed. Null is left out. */
    public Action with(String name, @Nullable Object value) {
        if (value != null) {
            values.put(name, value);
        }
        return this;
    }

    public Action with(String name, Amount amount, Currency currency) {
        return with(name, currency.major(amount.value()));
    }

    public Action with(Map<String, String> parameters) {
        values.putAll(parameters);
        return this;
    }

    /** Sends the command with one click and no form. Not for one that moves money. */
    public Action atOnce() {
        once = UUID.randomUUID().toString();
        return this;
    }

    public Action dangerous() {
        dangerous = true;
        return this;
    }

    /** Disables it, if there is a reason. It is still left out for whoever lacks the right. */
    public Action closed(@Nullable String reason) {
        whyNot = reason == null ? whyNot : reason;
        return this;
    }

    public Action closedIf(boolean condition, String reason) {
        return condition ? closed(reason) : this;
    }

    public Action onlyIf(boolean condition) {
        absent |= !condition;
        return this;
    }

    /** Whether the rules are asked about it. They are, except in the rows of a table and in tasks. */
    public Action rehearsed(boolean asked) {
        rehearsed = asked;
        return this;
    }

    Action inRow() {
        return rehearsed == null ? rehearsed(false) : this;
    }

    public boolean isRehearsed() {
        return isCommand && !absent && !Boolean.FALSE.equals(rehearsed);
    }

    public String text() {
        return text;
    }

    public String path() {
        return path;
    }

    public boolean isCommand() {
        return isCommand;
    }

    public Map<String, Object> values() {
        return values;
    }

    /** The values as they would be typed. */
    public Map<String, String> parameters() {
        return values.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, each -> typed(each.getValue())));
    }

    public String href() {
        return Address.of(isCommand ? Address.FORMS + path : path, once == null ? parameters() : Map.of());
    }

    /** The idempotency key of one that is sent at once. */
    public @Nullable String once() {
        return once;
    }

    public @Nullable String whyNot() {
        return whyNot;
    }

    public boolean isPresent() {
        return !absent;
    }

    public boolean isOpen() {
        return !absent && whyNot == null;
    }

    public boolean isDangerous() {
        return dangerous;
    }

    static List<Action> present(List<Action> actions) {
        return actions.stream().filter(Action::isPresent).toList();
    }

    private static String typed(Object value) {
        if (value instanceof Id id) {
            return id.value();
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
