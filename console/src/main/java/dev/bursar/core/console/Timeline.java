package dev.bursar.core.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Target;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.present.CallerQueries;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.ledger.api.Account;
import dev.bursar.party.api.PartyId;
import java.util.List;

/** Events in words, the newest first. */
public record Timeline(Visit visit) {
    private static final int ROWS = 8;

    public String titleOf(Event event) {
        return visit.site().words().titleOf(event.getClass());
    }

    /** A link to an account's statement, for whoever may read it. */
    public static Action statementOf(Account account, Visit visit) {
        String path = "/accounts/" + account.value();
        return Action.link("Statement", path)
                .onlyIf(visit.query(path, Object.class).ifReadable().isPresent());
    }

    /** The latest that happened to a thing. */
    public Card of(Target thing) {
        Lookup<CloudEvent> events = visit.query("/events", CloudEvent.class).with("source", thing.source());
        List<CloudEvent> latest = events.with("open", true).newestFirst().first(ROWS + 1);
        return new Card("History", table(latest.subList(0, Math.min(ROWS, latest.size()))))
                .footer(events.link("See all").onlyIf(latest.size() > ROWS));
    }

    public DataTable<LoggedEvent> table(List<CloudEvent> lines) {
        return DataTable.of(lines.stream().map(this::read).toList())
                .column("What happened", this::inWords)
                .column("By", event -> actor(event.stamp()))
                .column("When", event -> visit.show().time(event.stamp().time()));
    }

    public LoggedEvent read(CloudEvent line) {
        return CloudEvents.read(
                line.json().getBytes(UTF_8), visit.site().catalog().events());
    }

    /** Its product's sentence, or else its title over its values, linked to its page. */
    public Shown inWords(LoggedEvent event) {
        return CallerQueries.unlessClosed(() -> visit.site().words().sentenceOf(visit, event.data(), event.stamp()))
                .flatMap(sentence -> sentence)
                .map(Shown::text)
                .orElseGet(() -> Shown.text(titleOf(event.data()))
                        .withNote(Layout.at(event.stamp().source(), visit).summary(event.data())))
                .linkedTo("/events/" + event.position());
    }

    /** What the signers decided is theirs, not the admin's. */
    public Shown actor(Stamp stamp) {
        Caller caller = stamp.caller();
        String proposal = caller.proposal();
        if (proposal != null) {
            Shown name = visit.show().name(new ProposalId(proposal));
            return name.reworded("The signers").withNote("by proposal " + Show.shortId(new ProposalId(proposal)));
        }
        Shown party = caller.is(PartyId.SYSTEM)
                ? Shown.text("Bursar")
                : visit.show().name(caller.party()).withNote(null);
        return caller.via() == null
                ? party
                : party.withNote("through " + visit.show().name(caller.via()));
    }
}
