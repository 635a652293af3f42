package dev.bursar.feed.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Limits;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Filters;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.feed.api.CloudEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filters of the activity list. They take the words that its table shows. */
final class EventFilterForm {
    private static final String TYPE = "type";
    private static final String SOURCE = "source";

    private final Visit visit;
    private final EventSubjects subjects;
    private final Filters others;
    private final List<String> sources;

    EventFilterForm(Visit visit) {
        this.visit = visit;
        subjects = new EventSubjects(visit);
        others = new Filters(visit, "/events", Set.of(TYPE, SOURCE, "open"), form -> {
            form.order("actor", "from", "to").input("actor", "By").blank("Anyone");
            form.input("from", "From").typedAs(Notation.startOfDay(visit.zone()));
            form.input("to", "To").typedAs(Notation.endOfDay(visit.zone()));
            form.input("party", "Concerning").blank("Anyone");
            form.input("after", "After event number");
        });
        String typed = visit.parameter(SOURCE);
        sources = typed.isEmpty() || typed.length() > Limits.DEFAULT_TEXT_LENGTH
                ? List.of()
                : isPath(typed) ? List.of(typed) : subjects.called(typed);
    }

    boolean isUsed() {
        return others.areUsed()
                || !visit.parameter(TYPE).isEmpty()
                || !visit.parameter(SOURCE).isEmpty();
    }

    /** The answer about the events that pass, unless a filter is wrong. The form then says why. */
    <A> Optional<A> answer(Function<Lookup<CloudEvent>, A> ask) {
        return kindError() != null || sourceError() != null
                ? Optional.empty()
                : others.answer(parameters -> ask.apply(visit.query("/events", CloudEvent.class)
                        .with(parameters)
                        .with(TYPE, visit.parameter(TYPE))
                        .with(SOURCE, sources.isEmpty() ? null : sources.get(0))
                        .with("open", true)
                        .newestFirst()));
    }

    /** What was typed, for a link to another page of the same list. */
    Map<String, String> typed() {
        Map<String, String> typed = new HashMap<>(visit.parameters());
        typed.entrySet()
                .removeIf(each -> each.getKey().equals("cursor")
                        || each.getKey().startsWith("_")
                        || each.getValue().isEmpty());
        if (sources.size() == 1) {
            typed.put(SOURCE, sources.get(0));
        }
        return typed;
    }

    Form form() {
        Form rest = others.form().orElseThrow();
        Stream<Input> shown = rest.groups().stream()
                .flatMap(group -> group.rows().stream())
                .flatMap(List::stream)
                .filter(input -> input.control() != Input.Control.HIDDEN);
        List<Input> folded = rest.folded().stream()
                .filter(input -> !visit.parameter(input.name()).isEmpty()
                        || (input.name().equals("party") && visit.readsEverything()))
                .toList();
        return new Form(
                rest.purpose(),
                rest.action(),
                rest.submit(),
                List.of(Form.Group.of(
                        Stream.concat(Stream.of(kind(), source()), shown).toList())),
                folded,
                rest.refusal(),
                List.of(),
                null);
    }

    private Input kind() {
        String typed = visit.parameter(TYPE);
        List<Choice> kinds = new ArrayList<>(List.of(new Choice("", "Any")));
        visit.site().catalog().events().byName().entrySet().stream()
                .map(each -> new Choice(each.getKey(), visit.site().words().titleOf(each.getValue())))
                .sorted(Comparator.comparing(Choice::text))
                .forEach(kinds::add);
        if (typed.contains(",") && kindError() == null) {
            // A link may ask for several kinds at once.
            return Input.hidden(TYPE, typed);
        }
        return Input.of(TYPE, "Kind of event", Input.Control.SELECT, typed, false, "")
                .withChoices(kinds)
                .withError(kindError());
    }

    private Input source() {
        String typed = visit.parameter(SOURCE);
        if (sources.size() > 1 || isPath(typed)) {
            return Input.of(SOURCE, "Of", Input.Control.SELECT, typed, false, "")
                    .withError(sourceError())
                    .withChoices(Stream.concat(
                                    Stream.of(new Choice("", sources.size() > 1 ? "Choose…" : "Anything")),
                                    sources.stream()
                                            .map(source -> new Choice(
                                                    source,
                                                    subjects.nameOf(source)
                                                            + (sources.size() > 1
                                                                    ? " ("
                                                                            + subjects.nameOf(source.replaceFirst(
                                                                                    "(?<=.)/.*", ""))
                                                                            + ')'
                                                                    : ""))))
                            .toList());
        }
        return Input.of(SOURCE, "Of", Input.Control.SEARCH, typed, false, "")
                .withError(sourceError())
                .withChoices(subjects.collections()
                        .map(path -> subjects.nameOf(path).text())
                        .distinct()
                        .map(title -> new Choice(title, title))
                        .toList());
    }

    private @Nullable String kindError() {
        String typed = visit.parameter(TYPE);
        return typed.isEmpty()
                        || visit.site().catalog().events().byName().keySet().containsAll(List.of(typed.split(",", -1)))
                ? null
                : "Choose one of these.";
    }

    private @Nullable String sourceError() {
        String typed = visit.parameter(SOURCE);
        if (typed.isEmpty() || sources.size() == 1) {
            return null;
        }
        return sources.isEmpty()
                ? "Nothing is called “" + typed + "”. Write a whole name, as the list shows it."
                : "Several things have this name. Choose one.";
    }

    private static boolean isPath(String text) {
        return text.matches("/[a-z][a-z-]*(/" + Id.FORM + ")?");
    }
}
