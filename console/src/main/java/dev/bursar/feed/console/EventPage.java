package dev.bursar.feed.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Problem;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.console.Layout;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.RefusalWords;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.Proposing;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.present.CallerQueries;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Reversal;
import dev.bursar.ledger.api.Reversible;
import java.util.Optional;
import tools.jackson.databind.node.JsonNodeFactory;

/** One event in full. */
record EventPage(Visit visit, LoggedEvent event) {
    private static final String REVERSALS = "/reversals";
    private static final int MOST_REVERSALS = 20;

    /** Room for those that arrive while the page is made. */
    private static final int LATEST = 10;

    static EventPage at(Visit visit, String position) {
        return new EventPage(
                visit,
                new Timeline(visit)
                        .read(visit.query("/events/" + position, CloudEvent.class)
                                .with("open", true)
                                .one()));
    }

    Screen screen() {
        String title = new Timeline(visit).titleOf(event.data());
        String sentence = new Timeline(visit).inWords(event).text();
        Screen screen =
                new Screen(title).below("Activity", "/events").state(sentence.equals(title) ? "" : sentence + '.');
        if (event.data() instanceof MovesMoney moved) {
            screen.add(new Card(
                    "Money that moved",
                    DataTable.of(moved.postings())
                            .column("From", posting -> holder(posting.from()))
                            .column("To", posting -> holder(posting.to()))
                            .amount("Amount", posting -> visit.show().money(posting.amount(), posting.asset()))));
        }
        if (event.data() instanceof Reversible) {
            screen.offer(reverse()).add(reversals());
        }
        String postings = visit.site().words().labelOf(event.data().getClass(), "postings");
        Layout.at(event.stamp().source(), visit).cards("What was recorded", event.data()).stream()
                .filter(card -> !card.heading().equals(postings))
                .forEach(screen::add);
        return screen.add(neighbours()).aside(origin());
    }

    private Shown holder(Account account) {
        Shown name = visit.show().account(account);
        return account.party() == null ? name.reworded(Words.capitalized(name.text())) : name;
    }

    private Card origin() {
        Stamp stamp = event.stamp();
        return new Card(
                        "Details",
                        new Facts()
                                .add("Of", new EventSubjects(visit).nameOf(stamp.source()))
                                .add("By", new Timeline(visit).actor(stamp))
                                .add("Through", visit.show().name(stamp.caller().via()))
                                .add(
                                        "When",
                                        visit.show()
                                                .time(stamp.time())
                                                .withNote(visit.show().fromNow(stamp.time())))
                                .add("Event number", Shown.code(Long.toString(event.position()))))
                .footer(Action.link("Its whole history", "/events").with("source", stamp.source()));
    }

    /** It is rehearsed here, since the answer depends on the event. */
    private Action reverse() {
        Action action = Action.command("Reverse", REVERSALS)
                .with("position", event.position())
                .rehearsed(false);
        CommandRoute route =
                visit.site().catalog().commands().match("/v1" + REVERSALS).route();
        Problem problem = Effects.problemIn(visit.rehearse(
                        REVERSALS,
                        JsonNodeFactory.instance
                                .objectNode()
                                .put("position", event.position())
                                .put("reason", "Rehearsal")))
                .orElse(null);
        if (problem == null
                || Proposing.isOpenAfter(problem, route, visit)
                || problem.code().equals(CommonError.InsufficientFunds.name())) {
            return action;
        }
        return action.onlyIf(problem.category() != ErrorCategory.FORBIDDEN)
                .closed(new RefusalWords(visit, route.type(), Optional.empty()).of(problem.toRefusal()));
    }

    private Card reversals() {
        return visit.query(REVERSALS, Reversal.class)
                .with("position", event.position())
                .excerpt(
                        "Reversed",
                        MOST_REVERSALS,
                        items -> DataTable.of(items)
                                .column(
                                        "When",
                                        reversal -> visit.show()
                                                .time(reversal.time())
                                                .linkedTo(reversal.id().source()))
                                .column("Why", reversal -> Shown.text(reversal.reason()))
                                .amount("Amount", reversal -> visit.show().money(reversal.amount(), reversal.asset())));
    }

    /** The cursor that follows this event serves in both directions. The latest event has none, and needs none. */
    private Card neighbours() {
        Timeline timeline = new Timeline(visit);
        Lookup<CloudEvent> events = visit.query("/events", CloudEvent.class).with("open", true);
        String cursor = CallerQueries.unlessClosed(
                        () -> events.with("after", event.position() - 1).page(1))
                .map(Page::nextCursor)
                .orElse("");
        Facts facts = new Facts();
        events.with("after", event.position())
                .first(1)
                .forEach(line -> facts.add("Next", timeline.inWords(timeline.read(line))));
        events.newestFirst().with("cursor", cursor).first(LATEST).stream()
                .map(timeline::read)
                .filter(other -> other.position() < event.position())
                .findFirst()
                .ifPresent(earlier -> facts.add("Previous", timeline.inWords(earlier)));
        return new Card("Around it", facts);
    }
}
