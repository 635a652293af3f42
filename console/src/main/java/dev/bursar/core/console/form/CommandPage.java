package dev.bursar.core.console.form;

import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Part;
import dev.bursar.core.console.screen.Screen;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import tools.jackson.databind.node.ObjectNode;

/** The steps of a command's form. It asks first about what cannot be undone, and takes effect only once. */
public final class CommandPage<C> {
    private final Visit visit;
    private final CommandDraft<C> draft;
    private final Forecast<C> forecast;
    private final FormScreens screens;

    private CommandPage(CommandDraft<C> draft) {
        this.visit = draft.visit();
        this.draft = draft;
        this.forecast = new Forecast<>(draft);
        this.screens = new FormScreens(draft.design(), draft.proposes());
    }

    public static CommandPage<?> of(Visit visit) {
        String path = visit.path().substring(Address.FORMS.length());
        Routes.Match<CommandRoute> match = visit.site().catalog().commands().match("/v1" + path);
        visit.request()
                .credential()
                .scopes()
                .requireCommand(match.route().post().path());
        return new CommandPage<>(
                CommandDraft.of(visit.site().formOf(match.route()).designFor(visit, path), match));
    }

    /** With nothing left to fill in, what would happen is there from the start. */
    public Screen open() {
        return screens.form(draft.entry(true), UUID.randomUUID().toString(), forecast.of(draft.entry(true)));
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

        FormInput entry = draft.entry(false);
        if (visit.parameter(Form.PREVIEW).equals("outlook")) {
            return new Sent.Outlook(
                    new Screen("").add(new Card("", forecast.of(entry).toArray(Part[]::new))));
        }
        if (visit.parameters().containsKey(Form.PREVIEW) || visit.parameters().containsKey(Form.GROW)) {
            return new Sent.Stay(screens.form(entry, once, forecast.of(draft.entry(false))), 200);
        }
        ObjectNode body = entry.body().orElse(null);
        if (body == null) {
            return new Sent.Stay(screens.form(entry, once, List.of()), 422);
        }
        return askFirst(entry, body, once).orElseGet(() -> {
            Reply reply = writer.apply(draft.request(body, false, once));
            return Effects.problemIn(reply)
                    .map(problem -> refused(problem, entry, once))
                    .orElseGet(() -> new Aftermath<>(draft.design(), draft.route(), draft.proposes())
                            .of(draft.commandOf(body), (Reply.Done) reply));
        });
    }

    /**
     * A proposal can be taken back, so it needs no question. What the rehearsal refuses goes no further,
     * since the writer might accept it a moment later, unasked.
     */
    private Optional<Sent> askFirst(FormInput entry, ObjectNode body, String once) {
        if (draft.proposes()
                || !draft.design().asksFirst()
                || visit.parameters().containsKey(Form.SURE)) {
            return Optional.empty();
        }
        Reply reply = draft.rehearse(body, once);
        Problem problem = Effects.problemIn(reply).orElse(null);
        if (problem != null) {
            return Optional.of(refused(problem, entry, once));
        }
        Reply.Done done = (Reply.Done) reply;
        return done.replayed()
                ? Optional.empty()
                : draft.design()
                        .warningOf(draft.commandOf(body), Effects.of(done))
                        .map(warning -> new Sent.Stay(screens.question(warning, forecast.of(entry)), 200));
    }

    private Sent refused(Problem problem, FormInput entry, String once) {
        require(problem.status() != 401, CommonError.Unauthenticated, "%s", problem.detail());
        require(
                !problem.code().equals(CommonError.IdempotencyKeyReused.name()),
                CommonError.IdempotencyKeyReused,
                "This form has been sent already, with other values. Open a new one to send it again.");
        entry.refuse(problem.toRefusal());

        return new Sent.Stay(screens.form(entry, once, List.of()), problem.status());
    }
}
