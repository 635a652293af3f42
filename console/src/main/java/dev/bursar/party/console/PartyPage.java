package dev.bursar.party.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Pages;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.present.CallerQueries;
import dev.bursar.party.api.Party;
import java.util.Objects;

/** One party. The ledger and the products add its money and its contracts. */
record PartyPage(Visit visit, Party party) {
    static PartyPage at(Visit visit, String id) {
        return new PartyPage(visit, visit.query("/parties/" + id, Party.class).one());
    }
    /** The visitor's own page with all that is added to it, or just its details for a key that may read no more. */
    static Screen own(Visit visit) {
        Party me = visit.query("/me", Party.class).one();
        return CallerQueries.unlessClosed(() -> Pages.at(visit, me.id().source()))
                .orElseGet(() -> new Screen(PartyWords.nameOf(me).text()).add(new PartyPage(visit, me).details()));
    }

    Screen screen() {
        String path = party.id().source();
        SignInCards signIn = new SignInCards(visit, party.id());
        boolean lockedOut = signIn.hasNoWayIn();
        Screen screen = new Screen(PartyWords.nameOf(party).text())
                .status(PartyWords.statusOf(party))
                .state(state(lockedOut));
        if (PartyPicker.seesAll(visit) && !visit.is(party.id())) {
            screen.below("Parties", "/parties");
        }
        if (party.suspended()) {
            screen.next(Action.command("Reinstate", path + "/reinstate"));
        } else {
            screen.more(Action.command("Suspend", path + "/suspend").dangerous().onlyIf(!visit.is(party.id())));
        }
        if (lockedOut && !party.erased()) {
            screen.next(signIn.issue());
        }
        return screen.offer(CustomerPages.workAs(party, visit))
                .more(Action.command("Link a sign-in", path + "/link-identity"))
                .more(Action.command("Move its customers", path + "/reassign-customers")
                        .onlyIf(!visit.is(party.id()) || visit.has(Who.AGENT)))
                .otherCommandsAt(path)
                .aside(details())
                .aside(signIn.keys(!lockedOut || party.erased()))
                .aside(signIn.links());
    }

    private String state(boolean lockedOut) {
        boolean own = visit.is(party.id());
        if (party.suspended()) {
            return own
                    ? "Your account is suspended. You cannot act or pay until the admin reinstates it."
                    : "This party cannot act or pay until the admin reinstates it.";
        }
        if (party.erased()) {
            return "The personal data of this party has been erased. Its amounts and its history stay.";
        }
        if (own) {
            return "Your money, your details and how you sign in.";
        }
        return lockedOut ? "This party has no key to sign in with." : "";
    }

    private Card details() {
        String path = party.id().source();
        Shown powers = PartyWords.powersOf(party, visit);
        boolean managesRoles = visit.has(Who.ADMIN) || visit.isSigner();
        boolean mayBeActedFor = powers.equals(Shown.NONE)
                && !party.suspended()
                && (visit.multisig().owners().isEmpty()
                        || !Objects.equals(party.agent(), visit.system().admin()));
        Facts facts = new Facts()
                .add(
                        "Name",
                        Shown.text(party.name() == null ? "None" : party.name()),
                        Action.command("Change", path + "/set-name"))
                .add("ID", Shown.code(party.id().value()))
                .add("Payment reference", Shown.code(party.paymentReference()));
        if (managesRoles || !powers.equals(Shown.NONE)) {
            facts.add(
                    "Roles",
                    powers.equals(Shown.NONE) ? Shown.text("None") : powers,
                    Action.link(managesRoles ? "Give or revoke" : "Details", path + "/roles"));
        }
        return new Card(
                "Details",
                facts.add(
                        "Agent",
                        party.agent() == null
                                ? Shown.text("None")
                                : visit.show()
                                        .name(party.agent())
                                        .withNote(mayBeActedFor ? "may act for this account" : "cannot act for it now"),
                        Action.command("Change", path + "/set-agent")));
    }
}
