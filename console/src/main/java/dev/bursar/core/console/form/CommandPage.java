package dev.bursar.core.console.form;

import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.catalog.Samples;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Callout;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Part;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** A command's form. It says what would happen, asks first if that cannot be undone, and takes effect only once. */
public final class CommandPage<C> {
    private final Visit visit;
    private final String path;
    private final CommandRoute route;
    private final FormDesign<C> design;
    private final boolean proposes;

    private CommandPage(Visit visit, String path, Routes.Match<CommandRoute> match, FormPlan<C> plan) {
        this.visit = visit;
        this.path = path;
        this.route = match.route();
        this.design = plan.designFor(visit, path);
        this.proposes = route.isOpenToAdmin()
                && visit.isSigner()
                && Effects.problemIn(visit.rehearse(path, likelyBody(match)))
                        .filter(problem -> Proposing.isOpenAfter(problem, match.route(), visit))
                        .isPresent();
    }

    public static CommandPage<?> of(Visit visit) {
        String path = visit.path().substring(Address.FORMS.length());
        Routes.Match<CommandRoute> match = visit.site().catalog().commands().match("/v1" + path);
        visit.request()
                .credential()
                .scopes()
                .requireCommand(match.route().post().path());
        return new CommandPage<>(visit, path, match, visit.site().formOf(match.route()));
    }

    /** With nothing left to fill in, what would happen is there from the start. */
    public Screen open() {
        List<Part> outlook = outlookOf(entry(true));
        return screen(entry(true), UUID.randomUUID().toString(), outlook);
    }

    /** Only the last step asks the writer. */
    public Sent send(Function<Request, Reply> writer) {
        String once = Refusal.unlessNull(
                visit.parameters().get(Form.ONCE),
                CommonError.MalformedRequest,
                "This form lacks its key. Open it again.");
        require(
                visit.parameters()
                        .getOrDefault(Form.SENDER, visit.party().value())
                        .equals(visit.party().value()),
                CommonError.Unauthorized,
                "This form was opened for someone else. Open it again.");
        FormInput entry = entry(false);
        if (visit.parameter(Form.PREVIEW).equals("outlook")) {
            return new Sent.Outlook(
                    new Screen("").add(new Card("", outlookOf(entry).toArray(Part[]::new))));
        }
        if (visit.parameters().containsKey(Form.PREVIEW) || visit.parameters().containsKey(Form.GROW)) {
            return new Sent.Stay(screen(entry, once, outlookOf(entry(false))), 200);
        }
        ObjectNode body = entry.body().orElse(null);
        if (body == null) {
            return new Sent.Stay(screen(entry, once, List.of()), 422);
        }
        Request request = request(body, false, once);
        if (!visit.parameters().containsKey(Form.SURE) && design.asksFirst()) {
            Optional<String> warning = warningOf(body);
            if (warning.isPresent()) {
                return new Sent.Stay(question(warning.get(), outlookOf(entry)), 200);
            }
        }
        Reply reply = writer.apply(request);
        Problem problem = Effects.problemIn(reply).orElse(null);
        if (problem == null) {
            return new Aftermath<>(design, route, proposes).of(commandOf(body), (Reply.Done) reply);
        }
        require(problem.status() != 401, CommonError.Unauthenticated, "%s", problem.detail());
        require(
                !problem.code().equals(CommonError.IdempotencyKeyReused.name()),
                CommonError.IdempotencyKeyReused,
                "This form has been sent already, with other values. Open a new one to send it again.");
        entry.refuse(problem.toRefusal());
        return new Sent.Stay(screen(entry, once, List.of()), problem.status());
    }

    /** Whose a command is can depend on its values, so made-up ones stand in only until the form is filled in. */
    private ObjectNode likelyBody(Routes.Match<CommandRoute> match) {
        ObjectNode body = Samples.body(match, visit.party().value());
        return body.setAll(entry(!visit.parameters().containsKey(Form.ONCE)).readable());
    }

    private FormInput entry(boolean opening) {
        return new FormInput(design, route.bodyFields(), visit.parameters(), opening);
    }

    /** What cannot be read is refused as it is, and not proposed. */
    private Request request(ObjectNode body, boolean dryRun, @Nullable String once) {
        Request own = visit.command(path, body, dryRun, once);
        return proposes && own.steps().get(0) instanceof Step.Run
                ? visit.command(Proposing.PATH, Proposing.proposalOf(path, body), dryRun, once)
                : own;
    }

    private Command commandOf(ObjectNode body) {
        return ((Step.Run) visit.command(path, body, true, null).steps().get(0))
                .parsed()
                .command();
    }

    /** A proposal can be taken back, and what the rules would refuse needs no warning. */
    private Optional<String> warningOf(ObjectNode body) {
        Reply reply = visit.site().commands().rehearse(request(body, true, null));
        return proposes || Effects.problemIn(reply).isPresent()
                ? Optional.empty()
                : design.say(design.warning, commandOf(body), Effects.of((Reply.Done) reply));
    }

    private List<Part> outlookOf(FormInput entry) {
        ObjectNode body = entry.isComplete() ? entry.body().orElse(null) : null;
        if (body == null) {
            return Stream.concat(entry.errors.values().stream(), Stream.ofNullable(entry.refusal))
                    .limit(1)
                    .<Part>map(error -> new Callout(Tone.WARNING, error))
                    .toList();
        }
        Reply reply = visit.site().commands().rehearse(request(body, true, null));
        Problem problem = Effects.problemIn(reply).orElse(null);
        if (problem != null) {
            boolean untouched = !entry.slots.isEmpty() && body.isEmpty() && problem.category() == ErrorCategory.INVALID;
            return untouched ? List.of() : List.of(new Callout(Tone.WARNING, entry.wordsFor(problem.toRefusal())));
        }
        Command command = commandOf(body);
        if (proposes) {
            return List.of(new Callout(Tone.GOING, Proposing.outlook(design.describe(command), visit)));
        }
        Effects effects = Effects.of((Reply.Done) reply);
        MoneyMoves moves = new MoneyMoves(visit, effects.postings());
        List<Part> parts = new ArrayList<>();
        design.say(design.will, command, effects)
                .or(() -> Optional.of("This moves " + moves.inWords() + '.').filter(any -> moves.size() > 0))
                .ifPresent(sentence -> parts.add(
                        new Callout(design.fellShort(command, effects) ? Tone.WARNING : Tone.GOING, sentence)));
        if (moves.size() > 1) {
            parts.addAll(moves.table());
        }
        return parts;
    }

    private Screen screen(FormInput entry, String once, List<Part> outlook) {
        List<Input> hidden = List.of(Input.hidden(Form.ONCE, once), Input.hidden(Form.BACK, back()));
        Predicate<Slot> folded =
                slot -> requireNonNullElse(slot.design().folded, slot.field().generated() && !slot.required());
        Screen screen = heading()
                .add(new Card(
                        "",
                        new FormView(entry, false)
                                .form(
                                        Form.Purpose.COMMAND,
                                        address(),
                                        proposes ? "Propose" : design.title,
                                        hidden,
                                        folded,
                                        outlook,
                                        back().isEmpty() ? "/" : back())));
        design.aside.forEach(screen::aside);
        return proposes
                ? screen.alert(Tone.GOING, "The signers decide this together, so this form makes a proposal.")
                : screen;
    }

    private Screen question(String warning, List<Part> outlook) {
        List<Input> typed = visit.parameters().entrySet().stream()
                .filter(each -> !Set.of("_csrf", Form.SENDER).contains(each.getKey()))
                .map(each -> Input.hidden(each.getKey(), each.getValue()))
                .toList();
        return heading()
                .add(new Card(
                        "Are you sure?",
                        new Callout(Tone.BAD, warning),
                        new Form(
                                Form.Purpose.CONFIRM,
                                address(),
                                "Yes, " + Words.lowered(design.title),
                                List.of(Form.Group.of(typed)),
                                List.of(),
                                null,
                                outlook,
                                null)));
    }

    private Screen heading() {
        Screen screen = new Screen(design.title).state(design.intro).narrow();
        visit.site()
                .thingAt(path)
                .map(thing -> Map.entry(thing, visit.show().name(thing)))
                .filter(named -> named.getValue().href() != null)
                .ifPresent(named ->
                        screen.below(named.getValue().text(), named.getKey().source()));
        return screen;
    }

    private String address() {
        return Address.of(Address.FORMS + path);
    }

    private String back() {
        return Aftermath.backOf(visit);
    }
}
