package dev.bursar.vault.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.vault.api.VaultReserveView;
import dev.bursar.vault.api.VaultView;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What waits for the owner of a vault. */
record VaultTasks(VaultAtHand vault) {
    /** Whether a balance is low is known only vault by vault. */
    static final int WATCHED = Task.MOST_OF_A_KIND;

    static List<Task> of(Visit visit) {
        return visit
                .query("/vaults", VaultView.class)
                .with("owner", visit.party())
                .newestFirst()
                .first(WATCHED)
                .stream()
                .map(view -> new VaultTasks(new VaultAtHand(visit, view)))
                .flatMap(each -> Stream.of(each.shortfall(), each.lowBalance(), each.prices(), each.expiredReserve()))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Task> shortfall() {
        return Optional.of(vault.shortfall())
                .filter(Amount::isPositive)
                .map(missing -> Task.of(
                                lastMoved(),
                                vault.name() + " has a shortfall",
                                "The admin took this in an emergency withdrawal, and it has not been paid back.",
                                vault.path())
                        .worth(vault.money(missing))
                        .toned(Tone.BAD));
    }

    private Optional<Task> lowBalance() {
        if (!vault.isLow()) {
            return Optional.empty();
        }
        Amount balance = vault.view().balance();
        return Optional.of(Task.of(
                        lastMoved(),
                        vault.name() + (balance.isZero() ? " is empty" : " is running low"),
                        "Its balance is below your warning level of "
                                + vault.money(vault.view().lowBalance()) + '.',
                        vault.path())
                .worth(vault.money(balance))
                .toned(balance.isZero() ? Tone.BAD : Tone.WARNING)
                .doneBy(vault.command("Top up", "deposit")));
    }

    private Optional<Task> prices() {
        if (!vault.hasPricesWaiting()) {
            return Optional.empty();
        }
        UsageAccount account = vault.account();
        return Optional.of(Task.of(
                        account.timeOfFirst(account.entries()),
                        "New prices for " + Words.lowered(vault.name()),
                        "The seller has published prices. They apply once you accept them.",
                        vault.path())
                .doneBy(vault.command("Review prices", "accept-prices")));
    }

    private Optional<Task> expiredReserve() {
        if (vault.view().reserved().isZero()) {
            return Optional.empty();
        }
        return vault.query("/reserves", VaultReserveView.class).first(Task.MOST_OF_A_KIND).stream()
                .filter(reserve -> !vault.visit().now().isBefore(reserve.expiresAt()))
                .findFirst()
                .map(reserve -> Task.of(
                                reserve.expiresAt(),
                                "A reserve has expired in " + Words.lowered(vault.name()),
                                "“%s” was never billed. Release it to have the money back in the balance."
                                        .formatted(reserve.requestId()),
                                vault.path())
                        .worth(vault.money(reserve.amount()))
                        .doneBy(vault.command("Release", "release-reserve").with("requestId", reserve.requestId())));
    }

    private Instant lastMoved() {
        return vault.account().timeOfFirst(vault.account().latest());
    }
}
