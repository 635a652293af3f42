package dev.bursar.server.simulation;

import static java.util.Objects.requireNonNull;

import dev.bursar.bank.api.BankAccountEvent;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.bank.api.BankPayoutEvent;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Amount;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.OpensPayable;
import dev.bursar.ledger.api.PaymentReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the simulated bank and the treasurer's stories have learnt from the events so far. */
final class BankNews {
    record Transfer(String payout, BankAccountId account, String endToEndId, Amount amount) {}

    record Line(String entry, Amount size) {}

    private static final Line NO_LINE = new Line("none-1", Amount.of(1));

    private final Map<BankAccountId, AssetId> accounts = new LinkedHashMap<>();
    private final List<String> references = new ArrayList<>();
    private final Map<String, Transfer> transfers = new LinkedHashMap<>();
    private final Map<String, PayoutStatus> statuses = new HashMap<>();
    private final Map<String, String> messageIdsByFile = new HashMap<>();
    private final Map<String, String> messageIdsByPayout = new HashMap<>();
    private final Map<BankEntryId, BankEntryEvent.BankEntryBooked> entries = new HashMap<>();
    private final List<BankEntryId> unmatched = new ArrayList<>();
    private String lastMatched = NO_LINE.entry();

    void learn(LoggedEvent event) {
        String id = event.stamp().sourceId();
        if (event.data() instanceof OpensPayable) {
            references.add(PaymentReference.of(event.position()));
        } else if (event.data() instanceof BankAccountEvent.BankAccountOpened opened) {
            accounts.put(new BankAccountId(id), opened.asset());
        } else if (event.data() instanceof BankEntryEvent entry) {
            learnOfEntry(entry);
        } else if (event.data() instanceof BankPayoutEvent payout) {
            learnOfPayout(id, payout);
        }
    }

    private void learnOfEntry(BankEntryEvent event) {
        if (event instanceof BankEntryEvent.BankEntryBooked booked) {
            entries.put(event.entry(), booked);
            unmatched.add(event.entry());
        } else if (event instanceof BankEntryEvent.BankEntryMatched) {
            unmatched.remove(event.entry());
            lastMatched = event.entry().value();
        } else if (event instanceof BankEntryEvent.BankEntryUnmatched) {
            unmatched.add(event.entry());
        }
    }

    private void learnOfPayout(String id, BankPayoutEvent event) {
        if (event instanceof BankPayoutEvent.PayoutRequested e) {
            transfers.put(id, new Transfer(id, e.bankAccount(), e.endToEndId(), e.amount()));
        } else if (event instanceof BankPayoutEvent.PaymentFileCreated e) {
            messageIdsByFile.put(id, e.messageId());
        } else if (event instanceof BankPayoutEvent.PayoutSent e) {
            messageIdsByPayout.put(
                    id, requireNonNull(messageIdsByFile.get(e.paymentFile().value())));
            statuses.put(id, PayoutStatus.Sent);
        } else if (event instanceof BankPayoutEvent.PayoutFailed) {
            statuses.put(id, PayoutStatus.Failed);
        } else if (event instanceof BankPayoutEvent.PayoutSettled) {
            statuses.put(id, PayoutStatus.Settled);
        } else if (event instanceof BankPayoutEvent.PayoutReturned) {
            statuses.put(id, PayoutStatus.Returned);
        }
    }

    Map<BankAccountId, AssetId> accounts() {
        return accounts;
    }

    /** Of all that can be paid, oldest first. */
    List<String> references() {
        return references;
    }

    List<Transfer> transfers(BankAccountId account, PayoutStatus status) {
        return transfers.values().stream()
                .filter(transfer -> transfer.account().equals(account) && statuses.get(transfer.payout()) == status)
                .toList();
    }

    /** The payouts that are on their way, by the message id of their file. */
    Map<String, List<Transfer>> openFiles(BankAccountId account) {
        return transfers(account, PayoutStatus.Sent).stream()
                .collect(Collectors.groupingBy(
                        transfer -> requireNonNull(messageIdsByPayout.get(transfer.payout())),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    BankEntryEvent.BankEntryBooked booked(BankEntryId entry) {
        return requireNonNull(entries.get(entry), entry::value);
    }

    boolean isMatched(BankEntryId entry) {
        return !unmatched.contains(entry);
    }

    Line lastUnmatched() {
        if (unmatched.isEmpty()) {
            return NO_LINE;
        }
        BankEntryId entry = unmatched.get(unmatched.size() - 1);
        return new Line(entry.value(), new Amount(booked(entry).amount().value().abs()));
    }

    String lastMatched() {
        return lastMatched;
    }
}
