package dev.bursar.bank.command;

import static dev.bursar.bank.api.BankError.EntryAlreadyMatched;
import static dev.bursar.bank.api.BankError.EntryNotMatched;
import static dev.bursar.bank.api.BankError.PossibleDuplicate;
import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.NotReversible;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.bank.api.BankCommand.AssignEntry;
import dev.bursar.bank.api.BankCommand.EraseEntry;
import dev.bursar.bank.api.BankCommand.UnassignEntry;
import dev.bursar.bank.api.BankEntryEvent.BankEntryErased;
import dev.bursar.bank.api.BankEntryEvent.BankEntryUnmatched;
import dev.bursar.bank.api.EntryPart;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.command.BankEntries.BookedEntry;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Journal;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Debts;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.ledger.command.Payable.Payee;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.api.Erasure;
import dev.bursar.privacy.command.PersonalData;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** A treasurer explains what no rule could, and takes back an explanation that was wrong. */
@Component
final class EntryAssigning {
    private static final int MOST_PARTS = 100;
    private static final Set<String> PAID_OUT = Set.of(PayoutId.KIND, PaymentFileId.KIND);

    private final Journal journal;
    private final BankEntries entries;

    EntryAssigning(Journal journal, BankEntries entries) {
        this.journal = journal;
        this.entries = entries;
    }

    @CommandHandler
    void handle(AssignEntry command, Explanations explanations, Twins twins) {
        BookedEntry entry = entries.get(command.id());
        List<EntryPart> parts = command.parts();
        require(entry.match() == null, EntryAlreadyMatched, "%s is explained already. Unassign it first.", entry.id());
        Limits.requireWithin(
                parts.size(), 1, MOST_PARTS, InvalidValue, field("parts").called("The number of parts"));
        parts.forEach(part -> part.amount().requirePositive("amount"));
        BigInteger sum = parts.stream().map(part -> part.amount().value()).reduce(BigInteger.ZERO, BigInteger::add);
        require(
                sum.equals(entry.size().value()),
                InvalidAmount,
                "%s must come to the entry's %s, but come to %s.",
                field("parts"),
                entry.asset().amount(entry.size()),
                entry.asset().amount(sum));
        Explanations.Explanation explanation = explanations.of(entry, parts);
        List<Long> recorded = entry.isCredit() ? List.of() : twinsOfDebit(parts, entry.asset(), twins);
        require(
                recorded.isEmpty() || command.force(),
                PossibleDuplicate,
                "The same amount was lately taken from this party by hand, at position %s. If that is this money, assign it to world; if not, send force.",
                recorded);

        explanation.record(null, command.note(), recorded);
    }

    @CommandHandler
    void handle(UnassignEntry command, PayableContracts contracts, Debts debts, Ledger ledger) {
        BookedEntry entry = entries.get(command.id());
        BankEntries.Match match = requireMatched(entry);
        require(
                !match.parts().isEmpty()
                        && match.parts().stream()
                                .noneMatch(part -> PAID_OUT.contains(part.to().kind())),
                NotReversible,
                "%s settled or returned a payout, or moved nothing, so it cannot be taken back.",
                entry.id());
        Limits.requireReason(command.reason());

        Map<Account, Amount> gained = new LinkedHashMap<>();
        for (EntryPart part : match.parts()) {
            Payee contract = contracts.find(part.to());
            gained.merge(contract == null ? part.to() : contract.beneficiary().account(), part.amount(), Amount::plus);
        }
        List<Posting> postings = new ArrayList<>();
        gained.forEach((account, amount) -> postings.addAll(
                entry.isCredit() ? takeBack(account, amount, entry, debts) : giveBack(account, amount, entry, ledger)));
        journal.record(entry.id(), new BankEntryUnmatched(entry.id(), command.reason(), List.copyOf(postings)));
    }

    @CommandHandler
    Erasure handle(EraseEntry command, PersonalData personal) {
        BookedEntry entry = entries.get(command.id());
        requireMatched(entry);
        Erasure erasure = new Erasure(personal.deleteAt(entry.position()), 0);
        journal.record(entry.id(), new BankEntryErased(entry.id(), command.reason()));
        return erasure;
    }

    private static List<Long> twinsOfDebit(List<EntryPart> parts, AssetId asset, Twins twins) {
        return parts.stream()
                .flatMap(part -> Stream.ofNullable(part.to().party())
                        .flatMap(party ->
                                twins.of(party.source(), asset, part.amount().negate()).stream()))
                .distinct()
                .toList();
    }

    private static List<Posting> takeBack(Account from, Amount amount, BookedEntry entry, Debts debts) {
        PartyId party = from.party();
        return party == null
                ? Posting.of(from, entry.suspense(), entry.asset(), amount)
                : debts.takeBack(party, entry.suspense(), entry.asset(), amount);
    }

    /** A debt that the debit made is cancelled as far as it still stands. */
    private static List<Posting> giveBack(Account to, Amount amount, BookedEntry entry, Ledger ledger) {
        PartyId party = to.party();
        if (party == null) {
            return Posting.of(entry.suspense(), to, entry.asset(), amount);
        }
        Account debt = Account.debtOf(party);
        List<Posting> made = requireMatched(entry).debts().stream()
                .filter(posting -> posting.from().equals(debt))
                .toList();
        Amount standing = Amount.sum(made, Posting::amount).min(ledger.debt(party, entry.asset()));
        return Stream.of(
                        Posting.of(entry.suspense(), to, entry.asset(), amount.minus(standing)),
                        Posting.of(entry.suspense(), debt, entry.asset(), standing))
                .flatMap(List::stream)
                .toList();
    }

    private static BankEntries.Match requireMatched(BookedEntry entry) {
        return Refusal.unlessNull(entry.match(), EntryNotMatched, "%s is not yet explained.", entry.id());
    }
}
