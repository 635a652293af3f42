package dev.bursar.core.console.form;

import dev.bursar.core.api.Command;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.catalog.Samples;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Form;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** A command as its visitor would send it: itself or, for a signer who may not send it alone, as a proposal. */
record CommandDraft<C>(FormDesign<C> design, CommandRoute route, boolean proposes) {
    static <C> CommandDraft<C> of(FormDesign<C> design, Routes.Match<CommandRoute> match) {
        Visit visit = design.visit();
        CommandDraft<C> own = new CommandDraft<>(design, match.route(), false);
        boolean proposes = match.route().isOpenToAdmin()
                && visit.isSigner()
                && Effects.problemIn(visit.rehearse(design.path(), own.likelyBody(match)))
                        .filter(problem -> Proposing.isOpenAfter(problem, match.route(), visit))
                        .isPresent();
        return new CommandDraft<>(design, match.route(), proposes);
    }

    Visit visit() {
        return design.visit();
    }

    FormInput entry(boolean opening) {
        return new FormInput(design, route.bodyFields(), visit().parameters(), opening);
    }

    /** What cannot be read is refused as it is, and not proposed. */
    Request request(ObjectNode body, boolean dryRun, @Nullable String once) {
        Request own = visit().command(design.path(), body, dryRun, once);
        return proposes && own.steps().get(0) instanceof Step.Run
                ? visit().command(Proposing.PATH, Proposing.proposalOf(design.path(), body), dryRun, once)
                : own;
    }

    Reply rehearse(ObjectNode body, @Nullable String once) {
        return visit().site().commands().rehearse(request(body, true, once));
    }

    /** That of a body which has been accepted. */
    Command commandOf(ObjectNode body) {
        return ((Step.Run)
                        visit().command(design.path(), body, true, null).steps().get(0))
                .parsed()
                .command();
    }

    /** Whose a command is can depend on its values, so made-up ones stand in only until the form is filled in. */
    private ObjectNode likelyBody(Routes.Match<CommandRoute> match) {
        ObjectNode body = Samples.body(match, visit().party().value());
        return body.setAll(entry(!visit().parameters().containsKey(Form.ONCE)).readable());
    }
}
