package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.BankPayoutQuery.GetBankPayout;
import dev.bursar.bank.api.BankPayoutQuery.GetPayoutAccount;
import dev.bursar.bank.api.BankPayoutQuery.ListBankPayouts;
import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.PayoutAccountView;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.query.PartyQueries;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
public final class BankPayoutQueries implements AccountReaders {
    /** A party's IBAN as a reference to its sealed value. */
    public record PayeeIban(PartyId party, String ibanReference) {}

    /** The sum of the account's {@code Requested} and {@code Sent} payouts. */
    public static Amount inTransit(BankAccountId account, Views views) {
        return new Amount(inStatus(account, PayoutStatus.Requested, views)
                .sum(BankPayoutRow::amount)
                .add(inStatus(account, PayoutStatus.Sent, views).sum(BankPayoutRow::amount)));
    }

    /** Oldest first. */
    public static List<PayoutId> sentOfAmount(BankAccountId account, Amount amount, int limit, Views views) {
        return inStatus(account, PayoutStatus.Sent, views)
                .where(BankPayoutRow::amount)
                .is(amount)
                .first(BankPayoutRow::position, limit)
                .stream()
                .map(BankPayoutRow::id)
                .toList();
    }

    public static List<PayeeIban> payoutAccounts(int limit, Views views) {
        return views.from(PayoutAccountRow.class).first(PayoutAccountRow::party, limit).stream()
                .flatMap(row -> Stream.ofNullable(row.account().iban()).map(iban -> new PayeeIban(row.party(), iban)))
                .toList();
    }

    @Override
    public String accountKind() {
        return PayoutId.KIND;
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        readable(new PayoutId(id), reader, views);
    }

    @QueryHandler
    PayoutAccountView handle(GetPayoutAccount query, Reader reader, Views views) {
        PartyId party = query.id();
        PartyQueries.requireOwnOrTreasurer(party, reader, views);
        PayoutAccountRow row = views.find(PayoutAccountRow.class, party);
        if (row == null) {

            throw new Refusal(BankError.NoPayoutAccount, "%s has set no payout account.", party);
        }
        return row.account();
    }

    @QueryHandler
    Page<BankPayoutView> handle(ListBankPayouts query, Reader reader, Views views, Paging paging) {
        Select<BankPayoutRow> asked = views.from(BankPayoutRow.class)
                .where(BankPayoutRow::status)
                .isIfGiven(query.status())
                .where(BankPayoutRow::party)
                .isIfGiven(query.party())
                .where(BankPayoutRow::bankAccount)
                .isIfGiven(query.bankAccount())
                .where(BankPayoutRow::paymentFile)
                .isIfGiven(query.paymentFile());
        return (reader.has(Who.TREASURER) ? asked : asked.readBy(reader, BankPayoutRow::party))
                .page(BankPayoutRow::position, paging, BankPayoutRow::payout);
    }

    @QueryHandler
    BankPayoutView handle(GetBankPayout query, Reader reader, Views views) {
        return readable(query.id(), reader, views).payout();
    }

    private static BankPayoutRow readable(PayoutId id, Reader reader, Views views) {
        BankPayoutRow row = views.existing(BankPayoutRow.class, id);
        reader.requireTakesPart(reader.is(row.party()) || reader.has(Who.TREASURER), "the payout " + id.value());
        return row;
    }

    private static Select<BankPayoutRow> inStatus(BankAccountId account, PayoutStatus status, Views views) {
        return views.from(BankPayoutRow.class)
                .where(BankPayoutRow::bankAccount)
                .is(account)
                .where(BankPayoutRow::status)
                .is(status);
    }
}
