package dev.bursar.core.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.NamesItsRefusal;
import dev.bursar.core.api.Problem;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.catalog.Samples;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.Proposing;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Screen;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.node.ObjectNode;

/** Finds which of a page's commands are open to the visitor now, by rehearsing each. So the console repeats no rule. */
record OpenActions(Visit visit) {
    private static final Set<String> NO_RIGHT =
            Set.of(CommonError.Unauthorized.name(), CommonError.NotAdmin.name(), CommonError.ScopeMissing.name());

    /** These refuse a command before it is known whose it is. */
    private static final Set<String> HALTS = Set.of(
            CommonError.ContractPaused.name(),
            CommonError.ContractFrozen.name(),
            CommonError.PartySuspended.name(),
            CommonError.ClockWrong.name());

    /** A page that is no query's decides for itself. */
    static boolean isInScope(Visit visit, String path) {
        return visit.site().queries().find("/v1" + path) == null
                || visit.queries().isInScope(path);
    }

    void settle(Screen screen) {
        List<Action> others = others(screen);
        others.forEach(screen::more);
        List<Action> all = screen.actions();
        all.forEach(action ->
                action.onlyIf(action.isCommand() ? visit.maySend(action.path()) : isInScope(visit, action.path())));
        List<Action> asked = all.stream().filter(Action::isRehearsed).toList();
        if (!asked.isEmpty()) {
            List<Request> dryRuns = asked.stream()
                    .map(action -> visit.command(action.path(), bodyOf(action), true, null))
                    .toList();
            List<Reply> replies = visit.site().commands().rehearse(dryRuns);
            for (int index = 0; index < asked.size(); index++) {
                settle(asked.get(index), dryRuns.get(index), replies.get(index), others.contains(asked.get(index)));
            }
        }
    }

    private List<Action> others(Screen screen) {
        String thing = screen.commandsAt();
        if (thing == null) {
            return List.of();
        }
        Set<String> offered = screen.actions().stream()
                .filter(Action::isCommand)
                .map(Action::path)
                .collect(Collectors.toSet());
        String template = thing.replaceFirst("^(/[^/]+)/[^/]+$", "$1/{id}") + '/';
        return visit.site().catalog().commands().all().stream()
                .filter(route -> route.post().path().startsWith(template)
                        && visit.site().formOf(route).isListed())
                .map(route -> Action.command(
                        visit.site().formOf(route).title(),
                        thing + '/' + route.post().path().substring(template.length())))
                .filter(action -> !offered.contains(action.path()))
                .sorted(Comparator.comparing(Action::text))
                .toList();
    }

    /** Made-up values stand in for those that the form will ask for. */
    private ObjectNode bodyOf(Action action) {
        Routes.Match<CommandRoute> match = matchOf(action);
        ObjectNode body = Samples.body(match, visit.party().value());
        match.route().bodyFields().stream()
                .filter(field -> isGiven(field, action))
                .forEach(field -> body.set(
                        field.name(),
                        Binder.asJson(
                                field.shape(),
                                requireNonNull(action.parameters().get(field.name())))));
        return body;
    }

    private static boolean isGiven(Shape.Field field, Action action) {
        return action.values().containsKey(field.name())
                && field.shape() instanceof Shape.Scalar scalar
                && Set.of(Shape.Kind.ID, Shape.Kind.ACCOUNT, Shape.Kind.ENUM, Shape.Kind.BOOLEAN)
                        .contains(scalar.kind());
    }

    /** A command that needs no more values is open if it would do something. Any other is open unless no values could help. */
    private void settle(Action action, Request dryRun, Reply reply, boolean unasked) {
        CommandRoute route = matchOf(action).route();
        boolean complete = route.bodyFields().stream()
                .allMatch(field -> isGiven(field, action)
                        || field.defaultText() != null
                        || (!field.required() && field.type() == Long.class));
        Problem problem = Effects.problemIn(reply).orElse(null);
        if (problem == null) {
            if (complete && action.isOpen() && ((Reply.Done) reply).events().isEmpty()) {
                action.closed("This would change nothing now.");
            }
        } else if (Proposing.isOpenAfter(problem, route, visit)) {
            return;
        } else if (lacksRight(problem, dryRun)
                || (unasked
                        && (HALTS.contains(problem.code()) || problem.code().equals(CommonError.SandboxOnly.name())))) {
            action.onlyIf(false);
        } else if (action.isOpen()
                && (complete
                        || problem.category() == ErrorCategory.WRONG_STATE
                        || problem.category() == ErrorCategory.FORBIDDEN)) {
            action.closed(new RefusalWords(visit, route.type(), visit.queries().currencyAt(action.path()))
                    .of(problem.toRefusal()));
        }
    }

    private static boolean lacksRight(Problem problem, Request dryRun) {
        return NO_RIGHT.contains(problem.code())
                || (dryRun.steps().get(0) instanceof Step.Run run
                        && run.parsed().command() instanceof NamesItsRefusal own
                        && own.withoutRight().name().equals(problem.code()));
    }

    private Routes.Match<CommandRoute> matchOf(Action action) {
        return visit.site().catalog().commands().match("/v1" + action.path());
    }
}
