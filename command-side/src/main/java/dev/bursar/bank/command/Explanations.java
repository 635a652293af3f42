package dev.bursar.bank.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;

import dev.bursar.bank.api.BankEntryEvent.BankEntryMatched;
import dev.bursar.bank.api.BankPayoutEvent.PayoutReturned;
import dev.bursar.bank.api.BankPayoutEvent.PayoutSettled;
import dev.bursar.bank.api.EntryPart;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.bank.command.BankEntries.BookedEntry;
import dev.bursar.bank.command.PayoutBook.Tracked;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Debts;
import dev.bursar.ledger.command.Payable.Payee;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Moves an entry's money between suspense and its parts, and does what follows from that. */
@Component
final class Explanations {

    private final Journal journal;
    private final Sources sources;
    private final Debts debts;
    private final PayoutBook payouts;
    private final PayableContracts contracts;

    Explanations(Journal journal, Sources sources, Debts debts, PayoutBook payouts, PayableContracts contracts) {
        this.journal = journal;
        this.sources = sources;
        this.debts = debts;
        this.payouts = payouts;
        this.contracts = contracts;
    }

    /** Refuses a part that this entry cannot have. Nothing is recorded until {@link Explanation#record}. */
    Explanation of(BookedEntry entry, List<EntryPart> parts) {
        Explanation explanation = new Explanation(entry, parts);
        parts.forEach(explanation::add);
        return explanation;
    }

    final class Explanation {
        private final BookedEntry entry;
        private final List<EntryPart> parts;
        private final List<Posting> postings = new ArrayList<>();
        private final Map<PartyId, Amount> takenBack = new LinkedHashMap<>();
        private final Set<PartyId> parties = new LinkedHashSet<>();
        private final Set<PayoutId> touched = new HashSet<>();
        private final List<Tracked> settled = new ArrayList<>();
        private final List<Runnable> consequences = new ArrayList<>();

        private Explanation(BookedEntry entry, List<EntryPart> parts) {
            this.entry = entry;
            this.parts = parts;
        }

        void record(@Nullable Integer rule, @Nullable String note, List<Long> twins) {
            takenBack.forEach(
                    (party, amount) -> postings.addAll(debts.takeBack(party, entry.suspense(), entry.asset(), amount)));
            boolean roomForPayouts = postings.size() + settled.size() <= MovesMoney.MOST_POSTINGS;
            if (roomForPayouts) {
                settled.forEach(payout -> postings.addAll(leaving(payout)));
            }
            journal.record(
                    entry.id(),
                    new BankEntryMatched(
                            entry.id(), parts, rule, note, List.copyOf(parties), twins, List.copyOf(postings)));
            settled.forEach(payout -> journal.record(
                    payout.id(),
                    new PayoutSettled(payout.party(), entry.id(), roomForPayouts ? List.of() : leaving(payout))));
            consequences.forEach(Runnable::run);
        }

        private void add(EntryPart part) {
            Account to = part.to();
            PartyId party = to.party();
            if (party != null) {
                sources.requireExists(party);
                addParty(party, part.amount());
            } else if (to.equals(Account.TREASURY) || to.equals(Account.WORLD)) {
                postings.addAll(
                        entry.isCredit()
                                ? credit(to, part.amount())
                                : Posting.of(to, entry.suspense(), entry.asset(), part.amount()));
            } else if (to.kind().equals(PayoutId.KIND)) {
                addPayout(payouts.find(new PayoutId(to.ownerId())), part);
            } else if (to.kind().equals(PaymentFileId.KIND)) {
                addFile(new PaymentFileId(to.ownerId()), part);
            } else {
                addContract(contracts.find(to), part);
            }
        }

        private void addParty(PartyId party, Amount amount) {
            parties.add(party);
            if (entry.isCredit()) {
                postings.addAll(credit(party.account(), amount));
                consequences.add(() -> debts.settleAsFarAsPossible(party, entry.asset()));
            } else {
                takenBack.merge(party, amount, Amount::plus);
            }
        }

        private void addPayout(@Nullable Tracked payout, EntryPart part) {
            if (payout == null
                    || !payout.bankAccount().equals(entry.bankAccount())
                    || !touched.add(payout.id())
                    || !(entry.isCredit() ? isReturnedBy(payout, part.amount()) : isSettledBy(payout, part.amount()))) {
                throw unfit(
                        part,
                        entry.isCredit()
                                ? "a settled payout of this bank account, of at least this amount"
                                : "a sent payout of this bank account, of this amount");
            }
            parties.add(payout.party());
            if (entry.isCredit()) {
                postings.addAll(credit(payout.party().account(), part.amount()));
                consequences.add(() -> journal.record(
                        payout.id(),
                        new PayoutReturned(payout.party(), entry.id(), entry.returnReason(), part.amount())));
            } else {
                settled.add(payout);
            }
        }

        private void addFile(PaymentFileId file, EntryPart part) {
            List<Tracked> sent = !entry.isCredit() && entry.bankAccount().equals(payouts.accountOf(file))
                    ? payouts.sentIn(file)
                    : List.of();
            if (!Amount.sum(sent, Tracked::amount).equals(part.amount())
                    || !sent.stream().allMatch(payout -> touched.add(payout.id()))) {
                throw unfit(
                        part,
                        "for a debit, a payment file of this bank account whose sent payouts come to this amount");
            }
            settled.addAll(sent);
        }

        private void addContract(@Nullable Payee payee, EntryPart part) {
            if (payee == null || !entry.isCredit() || !payee.asset().equals(entry.asset())) {
                throw unfit(
                        part,
                        "a party, treasury, world, a payout, a payment file or, for a credit, a contract that takes payments in "
                                + entry.asset().value());
            }
            parties.add(payee.beneficiary());
            if (payee.viaBeneficiary()) {
                addParty(payee.beneficiary(), part.amount());
            }
            consequences.add(() -> contracts.pay(part.to(), entry, part.amount()));
        }

        private List<Posting> credit(Account to, Amount amount) {
            return Posting.of(entry.suspense(), to, entry.asset(), amount);
        }

        private List<Posting> leaving(Tracked payout) {
            return Posting.of(payout.id().account(), entry.suspense(), entry.asset(), payout.amount());
        }
    }

    static boolean isSettledBy(Tracked payout, Amount debit) {
        return payout.status() == PayoutStatus.Sent && payout.amount().equals(debit);
    }

    static boolean isReturnedBy(Tracked payout, Amount credit) {
        return payout.status() == PayoutStatus.Settled && credit.isAtMost(payout.amount());
    }

    private static Refusal unfit(EntryPart part, String expected) {
        return new Refusal(
                InvalidValue, "%s names %s, but must be %s, and named once.", field("parts"), part.to(), expected);
    }
}
