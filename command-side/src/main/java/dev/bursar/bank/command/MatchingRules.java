package dev.bursar.bank.command;

import static dev.bursar.bank.api.BankError.PossibleDuplicate;
import static java.util.Objects.requireNonNull;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.EntryPart;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.bank.command.PayoutBook.Tracked;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.ledger.command.Payable.Payee;
import dev.bursar.ledger.command.Payables;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.PersonalData;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds what explains a line, by the first of the five rules that fits. */
@Component
final class MatchingRules {

    /** Either a rule and the part that it gives, or perhaps a note of what stands in the way. */
    record Decision(
            @Nullable Integer rule,
            List<EntryPart> parts,
            @Nullable String note,
            @Nullable Long twin) {
        static final Decision UNEXPLAINED = new Decision(null, List.of(), null, null);

        static Decision matched(int rule, Account to, Amount amount) {
            return new Decision(rule, List.of(new EntryPart(to, amount)), null, null);
        }

        static Decision held(ErrorCode why, @Nullable Long twin) {
            return new Decision(null, List.of(), why.name(), twin);
        }
    }

    private final Payables payables;
    private final PayableContracts contracts;
    private final PayoutBook payouts;
    private final Twins twins;
    private final MatchedCredits credits;
    private final PersonalData personal;
    private final Ledger ledger;

    MatchingRules(
            Payables payables,
            PayableContracts contracts,
            PayoutBook payouts,
            Twins twins,
            MatchedCredits credits,
            PersonalData personal,
            Ledger ledger) {
        this.payables = payables;
        this.contracts = contracts;
        this.payouts = payouts;
        this.twins = twins;
        this.credits = credits;
        this.personal = personal;
        this.ledger = ledger;
    }

    /** Has the rows that these lines will need fetched in two queries, however many parties they name. */
    void expect(List<StatementLine> lines, AssetId asset) {
        List<List<Long>> references =
                lines.stream().map(MatchingRules::referencesIn).toList();
        references.forEach(positions -> positions.forEach(payables::expect));
        lines.stream().map(StatementLine::endToEndId).filter(Objects::nonNull).forEach(payouts::expectEndToEndId);
        List<List<Account>> targets = references.stream().map(this::known).toList();
        for (int i = 0; i < lines.size(); i++) {
            Amount amount = lines.get(i).amount();
            targets.get(i).stream().map(Account::party).filter(Objects::nonNull).forEach(party -> {
                ledger.expectWithDebt(party, asset);
                twins.expect(party.source(), asset, amount);
                credits.expect(party, asset, amount);
                personal.expectErasureOf(party);
            });
        }
    }

    Decision decide(StatementLine line, BankAccountId account, AssetId asset) {
        boolean credit = line.amount().isPositive();
        Amount size = line.amount().abs();
        Tracked payout = Optional.ofNullable(line.endToEndId())
                .map(payouts::withEndToEndId)
                .filter(found -> found.bankAccount().equals(account))
                .orElse(null);
        if (!credit && payout != null && Explanations.isSettledBy(payout, size)) {
            return Decision.matched(1, payout.id().account(), size);
        }
        // A line of one payout that has failed must not settle the others of its file.
        Optional<PaymentFileId> file = credit || payout != null ? Optional.empty() : fileFor(line, account, size);
        if (file.isPresent()) {
            return Decision.matched(2, Account.of(PaymentFileId.KIND, file.get()), size);
        }
        if (credit && line.returned() && payout != null && Explanations.isReturnedBy(payout, size)) {
            return Decision.matched(3, payout.id().account(), size);
        }
        List<Account> targets = credit && !line.returned() && payout == null ? known(referencesIn(line)) : List.of();
        return targets.size() == 1 ? byReference(targets.get(0), asset, size) : Decision.UNEXPLAINED;
    }

    private Decision byReference(Account target, AssetId asset, Amount amount) {
        PartyId party = target.party();
        Payee payee =
                party == null ? requireNonNull(contracts.find(target)) : new Payee(asset, party, party.source(), true);
        if (!payee.asset().equals(asset)) {
            return Decision.held(BankError.AssetMismatch, null);
        }
        if (personal.hasErased(payee.beneficiary())) {
            return Decision.held(BankError.PartyErased, null);
        }
        return twins.of(payee.recordedAt(), asset, amount)
                .map(twin -> Decision.held(PossibleDuplicate, twin))
                .orElseGet(() -> Decision.matched(5, target, amount));
    }

    private Optional<PaymentFileId> fileFor(StatementLine line, BankAccountId account, Amount size) {
        return Stream.concat(line.batchIds().stream(), textsOf(line))
                .flatMap(text -> payouts.filesNamedIn(text).stream())
                .distinct()
                .filter(file -> account.equals(payouts.accountOf(file))
                        && Amount.sum(payouts.sentIn(file), Tracked::amount).equals(size))
                .findFirst();
    }

    private List<Account> known(List<Long> positions) {
        return positions.stream()
                .map(payables::openedAt)
                .filter(Objects::nonNull)
                .toList();
    }

    private static List<Long> referencesIn(StatementLine line) {
        return textsOf(line)
                .flatMap(text -> PaymentReference.positionsIn(text).stream())
                .distinct()
                .toList();
    }

    private static Stream<String> textsOf(StatementLine line) {
        return Stream.of(line.reference(), line.text(), line.endToEndId()).filter(Objects::nonNull);
    }
}
