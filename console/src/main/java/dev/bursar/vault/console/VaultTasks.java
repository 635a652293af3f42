package dev.bursar.vault.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.vault.api.VaultApiView;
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

    private static final int APIS_WATCHED = 100;

    static List<Task> of(Visit visit) {
        List<VaultTasks> own = visit
                .query("/vaults", VaultView.class)
                .with("owner", visit.party())
                .newestFirst()
                .first(WATCHED + 1)
                .stream()
                .map(view -> new VaultTasks(new VaultAtHand(visit, view)))
                .toList();
        return Stream.concat(
                        own.stream()
                                .limit(WATCHED)
                                .flatMap(each -> Stream.of(
                                        each.shortfall(),
                                        each.lowBalance(),
                                        each.quota(),
                                        each.prices(),
                                        each.expiredReserve()))
                                .flatMap(Optional::stream),
                        own.stream()
                                .skip(WATCHED)
                                .map(older -> Task.of(
                                                older.lastMoved(),
                                                "Check your older vaults",
                                                "Only your %d newest are watched here. The list shows the state of each."
                                                        .formatted(WATCHED),
                                                "/vaults")
                                        .toned(Tone.NEUTRAL)))
                .toList();
    }

    private Optional<Task> shortfall() {
        return Optional.of(vault.shortfall())
                .filter(Amount::isPositive)
                .map(missing -> Task.of(
                                lastMoved(),
                                vault.name() + " has a shortfall",
                                "An emergency withdrawal took this, and payments are blocked until it is put back.",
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

    private Optional<Task> quota() {
        List<VaultApiView> apis = vault.query("/apis", VaultApiView.class).first(APIS_WATCHED + 1);
        return apis.stream()
                .filter(api -> api.count() > 0 && VaultApis.isUsedUp(api))
                .findFirst()
                .map(api -> Task.of(
                                lastMoved(),
                                "The quota for %s is used up"
                                        .formatted(api.apiId().value()),
                                "%s pays for no more of its calls until you raise the quota or reset the count."
                                        .formatted(vault.name()),
                                vault.path() + "/apis")
                        .toned(Tone.WARNING)
                        .doneBy(vault.command("Change quota", "set-quota").with("apiId", api.apiId())))
                .or(() -> Optional.of(apis)
                        .filter(all -> all.size() > APIS_WATCHED)
                        .map(all -> Task.of(
                                        lastMoved(),
                                        "Check the quotas of " + Words.lowered(vault.name()),
                                        "Only its first %d APIs are watched here.".formatted(APIS_WATCHED),
                                        vault.path() + "/apis")
                                .toned(Tone.NEUTRAL)));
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
