package dev.bursar.party.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.Party;
import java.util.List;

/** An agent's customers. It reads them only on their behalf, so they have pages apart from the parties'. */
record CustomerPages(Visit visit, Visit theirs) {
    private static final int ROWS = 25;
    private static final int FIGURES = 4;

    static CustomerPages of(Visit visit) {
        return new CustomerPages(
                visit,
                visit.forCustomers()
                        .orElseThrow(() ->
                                new Refusal(CommonError.Unauthorized, "Only an agent has this list of customers.")));
    }

    static Shown linkTo(Party customer) {
        return PartyWords.nameOf(customer)
                .linkedTo("/customers/" + customer.id().value());
    }
    /** Only a party's own agent may, and never for someone with power. */
    static Action workAs(Party party, Visit visit) {
        boolean isAgent = visit.has(Who.ADMIN) ? visit.multisig().owners().isEmpty() : visit.has(Who.AGENT);
        return Action.link("Work as", "/work-as")
                .with("customer", party.id())
                .atOnce()
                .onlyIf(isAgent
                        && visit.is(party.agent())
                        && !party.suspended()
                        && PartyWords.powersOf(party, visit).equals(Shown.NONE));
    }

    Screen list() {
        String typed = visit.parameter("q");
        Lookup<Party> found =
                theirs.query("/parties", Party.class).newestFirst().with("q", typed);
        Page<Party> page = found.with("cursor", visit.parameter("cursor")).page(ROWS);
        Card card = new Card("");
        if (!typed.isEmpty() || !page.items().isEmpty()) {
            card.add(Form.of(
                    Form.Purpose.FILTER,
                    Address.of("/customers"),
                    "Apply",
                    List.of(Input.of("q", "Name or ID", Input.Control.TEXT, typed, false, "")),
                    List.of()));
        }
        card.add(DataTable.of(page.items())
                        .column("Name", CustomerPages::linkTo)
                        .column("Payment reference", party -> Shown.label(party.paymentReference()))
                        .actions(party -> List.of(workAs(party, visit)))
                        .ifEmpty(
                                typed.isEmpty()
                                        ? "You have no customers yet. Whoever you add becomes one."
                                        : "No customer matches this."))
                .footer(Action.link("Next page", "/customers")
                        .with("q", typed)
                        .with("cursor", page.nextCursor())
                        .onlyIf(page.nextCursor() != null));
        return new Screen("Customers")
                .state(
                        "You are the agent of these people and firms. Work as one to see what it sees and to act for it.")
                .next(Action.command("Add a customer", "/parties"))
                .add(card);
    }

    Screen one(String id) {
        Party customer = theirs.query("/parties/" + id, Party.class).one();
        Screen screen = new Screen(PartyWords.nameOf(customer).text())
                .below("Customers", "/customers")
                .status(PartyWords.statusOf(customer))
                .state(
                        "Work as this customer to see all its money and its contracts, and to act for it. What you do is recorded under both your names.")
                .next(workAs(customer, visit))
                .offer(Action.command("Link a sign-in", customer.id().source() + "/link-identity"))
                .add(new Card(
                        "Details",
                        new Facts()
                                .add("ID", Shown.code(id))
                                .add("Payment reference", Shown.code(customer.paymentReference()))))
                .add(new SignInCards(theirs, customer.id()).links());
        theirs.query("/accounts/" + customer.id().account().value(), AccountBalances.class).ifReadable().stream()
                .flatMap(account -> account.balances().entrySet().stream())
                .filter(balance -> balance.getValue().isPositive())
                .limit(FIGURES)
                .forEach(balance -> screen.figure(
                        balance.getKey() + " balance",
                        visit.show().money(balance.getValue(), new AssetId(balance.getKey()))));
        return screen;
    }
}
