package dev.bursar.bank.console;

import dev.bursar.bank.api.PayoutAccountView;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.party.api.PartyId;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Where a party is paid, and the new accounts that a treasurer can confirm. */
record PayoutAccountCards(Visit visit) {
    static final Duration WAIT = Duration.ofDays(1);
    private static final int MOST_RECENT = 30;

    static Action set(String text, PartyId party) {
        return Action.command(text, party.source() + "/set-payout-account");
    }

    static Action confirm(PartyId party) {
        return Action.command("Confirm", party.source() + "/confirm-payout-account");
    }

    /** Empty too for one that has been erased. */
    Optional<PayoutAccountView> of(PartyId party) {
        return visit.query(party.source() + "/payout-account", PayoutAccountView.class)
                .ifReadable()
                .filter(account -> account.iban() != null);
    }

    boolean isWaiting(PayoutAccountView account) {
        return visit.now().isBefore(account.usableAt());
    }

    Screen screen(String id) {
        PayoutAccountView account = visit.query("/parties/" + id + "/payout-account", PayoutAccountView.class)
                .one();
        return new Screen("Payout account")
                .below(
                        visit.show().name(account.party()).text(),
                        account.party().source())
                .narrow()
                .add(card(account.party()));
    }

    void addToParty(Screen screen, PartyId party) {
        if ((visit.is(party) || BankDesk.isOpenTo(visit))
                && !BankDesk.accounts(visit).isEmpty()) {
            screen.aside(card(party)
                    .footer(Action.link("Payouts", "/payouts")
                            .with("party", visit.is(party) && !BankDesk.isOpenTo(visit) ? null : party))
                    .footer(Action.link("Bank entries", "/bank-entries")
                            .with("party", party)
                            .onlyIf(BankDesk.isOpenTo(visit))));
        }
    }

    Card card(PartyId party) {
        Card card = new Card("Payout account");
        return of(party)
                .map(account -> card.add(facts(account))
                        .offer(set("Change", party))
                        .offer(confirm(party).onlyIf(isWaiting(account))))
                .orElseGet(() -> card.text("None is set. Payouts need a bank account to go to.")
                        .offer(set("Set", party)));
    }

    Facts facts(PayoutAccountView account) {
        return new Facts()
                .add("Account holder", account.name())
                .add("IBAN", BankWords.iban(account.iban()))
                .add("BIC", account.bic())
                .add(
                        "Status",
                        isWaiting(account)
                                ? Shown.badge("New", Tone.WARNING)
                                        .withNote("Ready on " + visit.show().time(account.usableAt()))
                                : Shown.badge("Ready", Tone.GOOD));
    }

    /** Others' accounts that still wait, among the latest that were set in the last day. */
    List<PayoutAccountView> waiting() {
        Timeline timeline = new Timeline(visit);
        return visit
                .query("/events", CloudEvent.class)
                .with("type", "payout_account_set")
                .with("from", visit.now().minus(WAIT))
                .newestFirst()
                .first(MOST_RECENT)
                .stream()
                .map(line -> new PartyId(timeline.read(line).stamp().sourceId()))
                .distinct()
                .filter(party -> !visit.is(party))
                .flatMap(party -> of(party).stream())
                .filter(this::isWaiting)
                .toList();
    }

    Card toConfirm() {
        return new Card(
                        "Payout accounts to confirm",
                        DataTable.of(waiting())
                                .column("Customer", account -> visit.show().name(account.party()))
                                .column(
                                        "Account",
                                        account ->
                                                BankWords.iban(account.iban()).withNote(account.name()))
                                .column(
                                        "Otherwise ready on",
                                        account -> visit.show().time(account.usableAt()))
                                .actions(account ->
                                        List.of(confirm(account.party()).onlyIf(visit.has(Who.TREASURER)))))
                .about("A new account waits for a day, unless you check it with the customer.");
    }
}
