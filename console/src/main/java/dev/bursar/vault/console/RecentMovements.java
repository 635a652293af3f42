package dev.bursar.vault.console;

import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDeposited;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDistributed;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDeposited;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultEvent.VaultReserveReleased;
import dev.bursar.vault.api.VaultEvent.VaultReserved;
import dev.bursar.vault.api.VaultEvent.VaultWithdrawn;
import dev.bursar.vault.api.VaultEvent.VaultWithdrawnTo;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultRequestView;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The latest money in and out of a vault or a pool. The seller refunds a charge from its row. */
record RecentMovements(UsageAccount account, boolean isSeller) {
    private static final int ROWS = 8;

    Card card(String ifNone) {
        Show show = account.visit().show();
        return new Card(
                        "Recent activity",
                        DataTable.of(account.latest().first(ROWS))
                                .column(
                                        "What",
                                        entry -> Shown.text(inWords(entry)).withNote(smallPrint(entry)))
                                .column("Date", entry -> show.day(entry.time()))
                                .amount(
                                        "Amount",
                                        entry -> account.money(entry.amount().value()))
                                .actions(entry -> chargeOf(entry)
                                        .filter(charge -> isSeller)
                                        .map(charge -> VaultRequests.refund(entry.source(), charge))
                                        .stream()
                                        .toList())
                                .ifEmpty(ifNone))
                .footer(Timeline.statementOf(account.account(), account.visit()));
    }

    private String inWords(StatementEntry entry) {
        String type = entry.type();
        if (UsageAccount.isBilled(type)) {
            return chargeOf(entry)
                    .map(charge -> VaultRequests.inWords(charge) + (charge.refunded() ? ", refunded" : ""))
                    .orElseGet(() -> unreferenced(entry));
        }
        if (UsageAccount.is(VaultRefunded.class, type)) {
            return "Refund";
        }
        if (UsageAccount.is(VaultReserved.class, type)) {
            return "Reserved";
        }
        if (UsageAccount.is(VaultReserveReleased.class, type)) {
            return "Reserve returned";
        }
        if (UsageAccount.is(VaultCreated.class, type)
                || UsageAccount.is(VaultDeposited.class, type)
                || UsageAccount.is(RevenuePoolDeposited.class, type)) {
            return "Top-up";
        }
        if (UsageAccount.is(VaultWithdrawnTo.class, type) || UsageAccount.is(RevenuePoolDistributed.class, type)) {
            return "Paid to " + account.visit().show().account(entry.counterparty());
        }
        return UsageAccount.is(VaultWithdrawn.class, type) ? "Withdrawal" : Words.of(type);
    }

    private String unreferenced(StatementEntry entry) {
        Visit visit = account.visit();
        return visit.query("/events/" + entry.position(), CloudEvent.class)
                .ifReadable()
                .map(line -> new Timeline(visit).read(line).data() instanceof VaultCharged charge
                        ? VaultRequests.inWords(charge.apiId(), charge.calls())
                        : VaultRequests.inWords(null, null))
                .orElse("Charge");
    }

    private String smallPrint(StatementEntry entry) {
        boolean isOfAnotherVault = account.visit().site().ownerOf(entry.counterparty()) instanceof VaultId;
        return Stream.concat(
                        Stream.of(entry.counterparty())
                                .filter(other -> isOfAnotherVault)
                                .map(other ->
                                        account.visit().show().account(other).text()),
                        Stream.ofNullable(entry.reference()))
                .collect(Collectors.joining(" · "));
    }

    private Optional<VaultRequestView> chargeOf(StatementEntry entry) {
        return entry.reference() == null || !UsageAccount.isBilled(entry.type())
                ? Optional.empty()
                : account.visit()
                        .query(entry.source() + "/request", VaultRequestView.class)
                        .with("requestId", entry.reference())
                        .ifReadable();
    }
}
