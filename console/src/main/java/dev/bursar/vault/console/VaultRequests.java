package dev.bursar.vault.console;

import dev.bursar.core.api.Label;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Filters;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.vault.api.VaultRequestView;
import dev.bursar.vault.api.VaultReserveView;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A vault's charges that can be refunded, and its reserves. */
record VaultRequests(VaultAtHand vault) {
    private static final int RESERVES_IN_VIEW = 5;

    static String inWords(VaultRequestView charge) {
        return inWords(charge.apiId(), charge.calls());
    }

    static String inWords(@Nullable Label api, @Nullable Long calls) {
        return api == null || calls == null ? "Fixed charge" : Words.count(calls, "call") + " to " + api.value();
    }

    static Action refund(String vaultPath, VaultRequestView charge) {
        return Action.command("Refund", vaultPath + "/refund")
                .with("requestId", charge.requestId())
                .onlyIf(!charge.refunded());
    }

    Screen chargesScreen() {
        Filters search = new Filters(
                vault.visit(),
                vault.path() + "/request",
                Set.of(),
                form -> form.title("Find").input("requestId", "Find by reference"));
        Optional<VaultRequestView> found = search.answer(typed ->
                vault.query("/request", VaultRequestView.class).with(typed).one());
        Card finder = new Card("");
        search.form().ifPresent(finder::add);
        found.ifPresent(charge -> finder.add(charges(List.of(charge))));
        return vault.subpage("Charges and refunds")
                .state(
                        "The seller can refund each of these once, in full. A charge without a reference cannot be refunded, and is only in the statement.")
                .offer(Timeline.statementOf(vault.view().id().account(), vault.visit()))
                .add(finder)
                .add(new PagedList<>(
                                vault.query("/requests", VaultRequestView.class).newestFirst())
                        .card("All charges", this::charges));
    }

    Screen reservesScreen() {
        return vault.subpage("Reserves")
                .state(
                        "Money set aside for calls whose cost is not yet known. It returns to the balance when the call is billed or the reserve is released.")
                .add(new PagedList<>(reserves()).card("", open -> table(open).ifEmpty("Nothing is reserved.")));
    }

    Card reservesCard() {
        return reserves().excerpt("Reserves", RESERVES_IN_VIEW, this::table);
    }

    private DataTable<VaultRequestView> charges(List<VaultRequestView> charges) {
        return DataTable.of(charges)
                .column("Charge", charge -> Shown.text(inWords(charge)).withNote(charge.requestId()))
                .column("Date", this::dateOf)
                .amount("Amount", charge -> vault.money(charge.amount()))
                .status(
                        "Status",
                        charge -> charge.refunded()
                                ? Shown.badge("Refunded", Tone.NEUTRAL)
                                : Shown.badge("Paid", Tone.GOOD))
                .actions(charge -> List.of(refund(vault.path(), charge).onlyIf(vault.isSeller())))
                .ifEmpty("Nothing has been charged yet.");
    }

    private Lookup<VaultReserveView> reserves() {
        return vault.query("/reserves", VaultReserveView.class);
    }

    private DataTable<VaultReserveView> table(List<VaultReserveView> open) {
        Visit visit = vault.visit();
        return DataTable.of(open)
                .column("Reserved for", reserve -> Shown.text(reserve.requestId()))
                .column(
                        "Expires",
                        reserve -> visit.show()
                                .time(reserve.expiresAt())
                                .withNote(
                                        visit.now().isBefore(reserve.expiresAt())
                                                ? visit.show().fromNow(reserve.expiresAt())
                                                : "expired"))
                .amount("Amount", reserve -> vault.money(reserve.amount()))
                .actions(reserve -> List.of(vault.command("Release", "release-reserve")
                        .with("requestId", reserve.requestId())
                        .onlyIf(vault.isOperator())));
    }
    /** The charge is the last or, if it was refunded, the last but one entry with its reference. */
    private Shown dateOf(VaultRequestView charge) {
        return vault.account().latest().with("reference", charge.requestId()).first(2).stream()
                .filter(entry -> UsageAccount.isBilled(entry.type()))
                .findFirst()
                .map(entry -> vault.visit().show().time(entry.time()))
                .orElse(Shown.NONE);
    }
}
