package dev.bursar.bank.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.USD;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bank.api.BankAccountEvent.BankAccountOpened;
import dev.bursar.bank.api.BankAccountEvent.BankBalanceOpened;
import dev.bursar.bank.api.BankAccountEvent.BankStatementBooked;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.BankEntryEvent.BankEntryBooked;
import dev.bursar.bank.api.BankEntryEvent.BankEntryMatched;
import dev.bursar.bank.api.BankEntryEvent.BankEntryUnmatched;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.BankQuery.GetBankAccount;
import dev.bursar.bank.api.BankQuery.GetBankEntry;
import dev.bursar.bank.api.BankQuery.GetBankReconciliation;
import dev.bursar.bank.api.BankQuery.GetSafeguarding;
import dev.bursar.bank.api.BankQuery.ListBankAccounts;
import dev.bursar.bank.api.BankQuery.ListBankEntries;
import dev.bursar.bank.api.BankQuery.ListEntrySuggestions;
import dev.bursar.bank.api.BankReconciliation;
import dev.bursar.bank.api.EntryPart;
import dev.bursar.bank.api.EntryStatus;
import dev.bursar.bank.api.Safeguarding;
import dev.bursar.core.api.Amount;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.LedgerQuery.GetAccount;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BankProjectionTest {
    private static final BankAccountId MAIN = new BankAccountId("main");
    private static final LocalDate DAY = LocalDate.of(2030, 1, 10);

    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    private int entries;

    @BeforeEach
    void open() {
        side.given(ADMIN, MAIN, new BankAccountOpened(USD, "Operator", null, null, "42"));
    }

    @Test
    void anyPartyReadsWhereToPayAndNoMore() {
        assertThat(side.ask(ADMIN, new GetBankAccount(MAIN))).isEqualTo(account(null, null, 0L, Amount.ZERO));
        BankEntryId entry = book(0, 100, null, null);
        book(0, -30, null, null);
        close(70);

        assertThat(side.list(ADMIN, new ListBankAccounts()))
                .containsExactly(account(Amount.of(70), DAY, 2L, Amount.of(70)));
        assertThat(side.list(ADA, new ListBankAccounts())).containsExactly(account(null, null, null, null));
        assertThat(side.balance(ADMIN, MAIN.mirror())).isEqualTo(Amount.of(-70));
        side.assertUnauthorized(ADA, new GetAccount(MAIN.mirror(), null));
        side.assertUnauthorized(ADA, new GetAccount(MAIN.suspense(), null));
        side.assertUnauthorized(ADA, new GetBankEntry(entry));
    }

    @Test
    void anEntryFollowsItsAssignment() {
        BankEntryId id = book(0, 100, "Ada Example", "Rent");
        assertThat(side.ask(ADMIN, new GetBankEntry(id)))
                .isEqualTo(entry(id, EntryStatus.Unmatched, List.of(), "InvalidStatus"));

        match(id, ADA, 100);
        assertThat(side.ask(ADMIN, new GetBankEntry(id)))
                .isEqualTo(entry(
                        id, EntryStatus.Matched, List.of(new EntryPart(ADA.account(), Amount.of(100))), "By phone"));
        assertThat(side.ask(ADMIN, new GetBankAccount(MAIN))).isEqualTo(account(null, null, 0L, Amount.ZERO));

        side.given(
                ADMIN,
                id,
                new BankEntryUnmatched(id, "Wrong", Posting.of(ADA.account(), MAIN.suspense(), USD, Amount.of(100))));
        assertThat(side.ask(ADMIN, new GetBankEntry(id))).isEqualTo(entry(id, EntryStatus.Unmatched, List.of(), null));
        assertThat(side.ask(ADMIN, new GetBankAccount(MAIN))).isEqualTo(account(null, null, 1L, Amount.of(100)));
        assertThat(ids(new ListBankEntries(null, null, ADA, null, null, null))).isEmpty();
    }

    @Test
    void filtersCombine() {
        match(book(0, 10, null, null), ADA, 10);
        match(book(1, 20, null, null), BEN, 20);
        match(book(2, 20, null, null), ADA, 20);
        book(2, -20, null, null);
        match(book(3, 30, null, null), ADA, 30);

        assertThat(ids(new ListBankEntries(MAIN, EntryStatus.Unmatched, null, null, null, null)))
                .containsExactly("main-4");
        assertThat(ids(new ListBankEntries(null, null, ADA, null, null, null)))
                .containsExactly("main-1", "main-3", "main-5");
        assertThat(ids(new ListBankEntries(null, null, null, DAY.plusDays(1), DAY.plusDays(2), null)))
                .containsExactly("main-2", "main-3", "main-4");
        assertThat(ids(new ListBankEntries(null, null, null, null, null, Amount.of(20))))
                .containsExactly("main-2", "main-3");
        assertThat(ids(new ListBankEntries(MAIN, EntryStatus.Matched, ADA, DAY, DAY.plusDays(9), Amount.of(20))))
                .containsExactly("main-3");
        assertThat(ids(new ListBankEntries(new BankAccountId("other"), null, null, null, null, null)))
                .isEmpty();
    }

    @Test
    void safeguardingAccountsForAllThatIsAtTheBank() {
        side.given(
                ADMIN,
                MAIN,
                new BankBalanceOpened(Amount.of(7), Posting.of(MAIN.mirror(), Account.WORLD, USD, Amount.of(7))));
        match(book(0, 100, null, null), ADA, 100);
        book(0, -30, null, null);

        assertThat(side.ask(ADMIN, new GetSafeguarding(USD)))
                .isEqualTo(new Safeguarding(
                        USD,
                        BigInteger.valueOf(77),
                        BigInteger.valueOf(100),
                        ZERO,
                        BigInteger.valueOf(-30),
                        ZERO,
                        BigInteger.valueOf(-7),
                        BigInteger.valueOf(-23)));
        side.assertUnauthorized(ADA, new GetSafeguarding(USD));
    }

    @Test
    void reconciliationSumsWhatIsUnmatched() {
        match(book(-9, 5, null, null), ADA, 5);
        book(0, 100, null, null);
        book(-2, -30, null, null);
        book(-1, 1, null, null);
        close(76);

        assertThat(side.ask(ADMIN, new GetBankReconciliation(MAIN)))
                .isEqualTo(new BankReconciliation(
                        USD,
                        Amount.of(76),
                        DAY,
                        BigInteger.valueOf(101),
                        BigInteger.valueOf(30),
                        DAY.minusDays(2),
                        Amount.ZERO));
    }

    @Test
    void referencesComeBeforeNamesAndThereAreFiveAtMost() {
        for (int namesake = 1; namesake <= 6; namesake++) {
            PartyId party = new PartyId("z" + namesake);
            side.given(ADMIN, party, new PartyRegistered(party, "Zoë Müller", null));
        }
        // The fixture registers ada at position 3, and ben at 4.
        String text = PaymentReference.of(3).substring(0, 15) + ", " + PaymentReference.of(4);
        BankEntryId id = book(0, 100, "MUELLER, ZOE", text);

        assertThat(side.list(ADMIN, new ListEntrySuggestions(id)))
                .extracting(each -> each.to().value() + ' ' + each.reason())
                .containsExactly(
                        "party:ben ExactReference",
                        "party:ada NearReference",
                        "party:z6 SameName",
                        "party:z5 SameName",
                        "party:z4 SameName");
        match(id, ADA, 100);
        assertThat(side.list(ADMIN, new ListEntrySuggestions(id))).isEmpty();
    }

    private BankEntryId book(int days, long amount, String counterparty, String text) {
        BankEntryId id = MAIN.entry(++entries);
        List<Posting> postings = amount > 0
                ? Posting.of(MAIN.mirror(), MAIN.suspense(), USD, Amount.of(amount))
                : Posting.of(MAIN.suspense(), MAIN.mirror(), USD, Amount.of(-amount));
        side.given(
                ADMIN,
                id,
                new BankEntryBooked(
                        id,
                        MAIN,
                        USD,
                        DAY.plusDays(days),
                        Amount.of(amount),
                        counterparty,
                        null,
                        text,
                        null,
                        false,
                        null,
                        "InvalidStatus",
                        null,
                        null,
                        postings));
        return id;
    }

    private void match(BankEntryId id, PartyId party, long amount) {
        side.given(
                ADMIN,
                id,
                new BankEntryMatched(
                        id,
                        List.of(new EntryPart(party.account(), Amount.of(amount))),
                        null,
                        "By phone",
                        List.of(party),
                        List.of(),
                        Posting.of(MAIN.suspense(), party.account(), USD, Amount.of(amount))));
    }

    private void close(long closing) {
        side.given(ADMIN, MAIN, new BankStatementBooked(DAY, Amount.ZERO, Amount.of(closing), entries, null));
    }

    private List<String> ids(ListBankEntries query) {
        return side.list(ADMIN, query).stream().map(entry -> entry.id().value()).toList();
    }

    private static BankAccountView account(Amount balance, LocalDate date, Long unmatched, Amount suspense) {
        return new BankAccountView(MAIN, USD, "Operator", null, "42", null, balance, date, unmatched, suspense);
    }

    private static BankEntryView entry(BankEntryId id, EntryStatus status, List<EntryPart> parts, String note) {
        return new BankEntryView(
                id, MAIN, USD, DAY, Amount.of(100), "Ada Example", null, "Rent", null, null, status, parts, note);
    }
}
