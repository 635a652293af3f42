package dev.bursar.bank.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankPayoutEvent.PaymentFileCreated;
import dev.bursar.bank.api.BankPayoutEvent.PayoutCancelled;
import dev.bursar.bank.api.BankPayoutEvent.PayoutFailed;
import dev.bursar.bank.api.BankPayoutEvent.PayoutRequested;
import dev.bursar.bank.api.BankPayoutEvent.PayoutReturned;
import dev.bursar.bank.api.BankPayoutEvent.PayoutSent;
import dev.bursar.bank.api.BankPayoutEvent.PayoutSettled;
import dev.bursar.bank.api.BankPayoutRelation;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.command.Relations;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every payout and payment file. They are rows and not aggregates, because one command moves thousands. */
@Component
final class PayoutBook implements Indexer, Relations<PayoutId> {
    record Tracked(PayoutId id, PartyId party, BankAccountId bankAccount, Amount amount, PayoutStatus status) {}

    /**
     * A payout with what places it in the lists.
     *
     * @param position of its request
     */
    record Filed(
            Tracked payout,
            AssetId asset,
            long position,
            @Nullable PaymentFileId file) {
        Filed at(PayoutStatus status, @Nullable PaymentFileId inFile) {
            return new Filed(
                    new Tracked(payout.id(), payout.party(), payout.bankAccount(), payout.amount(), status),
                    asset,
                    position,
                    inFile);
        }
    }

    private final Ledger ledger;
    private final Index<Filed> payouts;
    private final Index<PayoutId> byEndToEndId;
    private final Index<PayoutId> requestedByAccount;
    private final Index<PayoutId> requestedByParty;
    private final Index<PayoutId> sentByFile;
    private final Index<BankAccountId> files;
    private final Index<PaymentFileId> byMessageId;

    PayoutBook(Indexes indexes, Ledger ledger) {
        this.ledger = ledger;
        payouts = indexes.index("bank-payout", Filed.class);
        byEndToEndId = indexes.uncachedIndex("bank-payout-end-to-end", PayoutId.class);
        requestedByAccount = indexes.uncachedIndex("bank-payout-by-account", PayoutId.class);
        requestedByParty = indexes.uncachedIndex("bank-payout-by-party", PayoutId.class);
        sentByFile = indexes.uncachedIndex("bank-payout-by-file", PayoutId.class);
        files = indexes.uncachedIndex("payment-file", BankAccountId.class);
        byMessageId = indexes.uncachedIndex("payment-file-message", PaymentFileId.class);
    }

    @Nullable
    Tracked find(PayoutId id) {
        Filed filed = payouts.find(Key.of(id));
        return filed == null ? null : filed.payout();
    }

    Filed get(PayoutId id) {
        return payouts.get(Key.of(id));
    }

    /** Fetches them at once, and refuses an id that no payout has. */
    List<Filed> getAll(List<PayoutId> ids) {
        ids.forEach(id -> payouts.expect(Key.of(id)));
        return ids.stream()
                .map(id -> {
                    if (!payouts.has(Key.of(id))) {
                        throw id.notFound();
                    }
                    return get(id);
                })
                .toList();
    }

    @Nullable
    Tracked withEndToEndId(String text) {
        PayoutId id = idWithEndToEndId(text);
        return id == null ? null : find(id);
    }

    @Nullable
    PayoutId idWithEndToEndId(String text) {
        String endToEndId = TransferIds.END_TO_END.read(text);
        return endToEndId == null ? null : byEndToEndId.find(Key.of(endToEndId));
    }

    void expectEndToEndId(String text) {
        String endToEndId = TransferIds.END_TO_END.read(text);
        if (endToEndId != null) {
            byEndToEndId.expect(Key.of(endToEndId));
        }
    }

    /** The files whose message ids the text holds. */
    List<PaymentFileId> filesNamedIn(String text) {
        List<Key> keys =
                TransferIds.MESSAGE.foundIn(text).stream().map(id -> Key.of(id)).toList();
        keys.forEach(byMessageId::expect);
        return keys.stream()
                .filter(byMessageId::has)
                .map(key -> byMessageId.get(key))
                .toList();
    }

    @Nullable
    BankAccountId accountOf(PaymentFileId file) {
        return files.find(Key.of(file));
    }

    /** Those that are still {@code Sent}, oldest first. Their balances come along with the next row that is fetched. */
    List<Tracked> sentIn(PaymentFileId file) {
        List<Filed> sent = getAll(sentByFile.scan(Key.of(file)).toList());
        sent.forEach(this::expectBalance);
        return sent.stream().map(Filed::payout).toList();
    }

    /** Oldest first. */
    Stream<PayoutId> requestedFrom(BankAccountId account) {
        return requestedByAccount.scan(Key.of(account));
    }

    List<Filed> requestedBy(PartyId party, AssetId asset) {
        return getAll(requestedByParty.scan(Key.of(party, asset)).toList());
    }

    void expectBalance(Filed filed) {
        ledger.expect(filed.payout().id().account(), filed.asset());
    }

    @Override
    public boolean holds(String relation, PartyId party, PayoutId id) {
        return relation.equals(BankPayoutRelation.PAYEE)
                && get(id).payout().party().equals(party);
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof PayoutRequested e) {
            PayoutId id = new PayoutId(stamp.sourceId());
            Tracked payout = new Tracked(id, e.party(), e.bankAccount(), e.amount(), PayoutStatus.Requested);
            payouts.put(Key.of(id), new Filed(payout, e.asset(), stamp.position(), null));
            byEndToEndId.put(Key.of(e.endToEndId()), id);
            requestedByAccount.put(Key.of(e.bankAccount(), stamp.position()), id);
            requestedByParty.put(Key.of(e.party(), e.asset(), stamp.position()), id);
        } else if (event instanceof PaymentFileCreated e) {
            files.put(Key.of(stamp.sourceId()), e.bankAccount());
            byMessageId.put(Key.of(e.messageId()), new PaymentFileId(stamp.sourceId()));
        } else if (event instanceof PayoutSent e) {
            Filed before = unlisted(stamp);
            payouts.put(Key.of(stamp.sourceId()), before.at(PayoutStatus.Sent, e.paymentFile()));
            sentByFile.put(
                    Key.of(e.paymentFile(), before.position()), before.payout().id());
        } else if (event instanceof PayoutCancelled) {
            move(stamp, PayoutStatus.Cancelled);
        } else if (event instanceof PayoutFailed) {
            move(stamp, PayoutStatus.Failed);
        } else if (event instanceof PayoutSettled) {
            move(stamp, PayoutStatus.Settled);
        } else if (event instanceof PayoutReturned) {
            move(stamp, PayoutStatus.Returned);
        }
    }

    private void move(Stamp stamp, PayoutStatus status) {
        Filed before = unlisted(stamp);
        payouts.put(Key.of(stamp.sourceId()), before.at(status, before.file()));
    }

    /** Takes the event's payout off the lists of the status that it leaves. */
    private Filed unlisted(Stamp stamp) {
        Filed filed = payouts.get(Key.of(stamp.sourceId()));
        Tracked payout = filed.payout();
        if (payout.status() == PayoutStatus.Requested) {
            requestedByAccount.remove(Key.of(payout.bankAccount(), filed.position()));
            requestedByParty.remove(Key.of(payout.party(), filed.asset(), filed.position()));
        } else if (payout.status() == PayoutStatus.Sent) {
            sentByFile.remove(Key.of(requireNonNull(filed.file()), filed.position()));
        }
        return filed;
    }
}
