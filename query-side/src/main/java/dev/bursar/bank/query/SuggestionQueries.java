package dev.bursar.bank.query;

import dev.bursar.bank.api.AccountNumbers;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.BankQuery.ListEntrySuggestions;
import dev.bursar.bank.api.EntryStatus;
import dev.bursar.bank.api.EntrySuggestion;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.SuggestionReason;
import dev.bursar.core.api.Page;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.PersonalValues.Reference;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.ledger.query.OpenAmounts;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.query.PartyNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Guesses what an unmatched entry is for. No table holds a trace of a name. */
@Component
final class SuggestionQueries {
    private static final int MOST_SUGGESTIONS = 5;
    private static final int MOST_PAYEES_COMPARED = 10_000;

    private record Payees(Map<PartyId, String> ibans) {}

    private final List<OpenAmounts> payables;
    private final PersonalMatcher names = new PersonalMatcher(BankSpelling::spellings);
    private final PersonalMatcher ibans = new PersonalMatcher(List::of);

    SuggestionQueries(List<OpenAmounts> payables) {
        this.payables = payables;
    }

    @QueryHandler
    Page<EntrySuggestion> handle(ListEntrySuggestions query, Views views, Paging paging, PersonalValues personal) {
        BankEntryView entry = views.existing(BankEntryRow.class, query.id()).view();
        String reference = query.reference();
        if (reference != null) {
            return paging.pageOf(
                    openedAt(PaymentReference.positionsIn(reference).stream().limit(MOST_SUGGESTIONS), views)
                            .map(to -> new EntrySuggestion(to, SuggestionReason.ExactReference))
                            .toList());
        }
        Map<Account, EntrySuggestion> best = new LinkedHashMap<>();
        if (entry.status() == EntryStatus.Unmatched) {
            for (SuggestionReason reason : SuggestionReason.values()) {
                if (best.size() < MOST_SUGGESTIONS) {
                    candidates(reason, entry, views, personal)
                            .filter(to -> !best.containsKey(to) && !isErased(to, views))
                            .limit(MOST_SUGGESTIONS)
                            .forEach(to -> best.put(to, new EntrySuggestion(to, reason)));
                }
            }
        }
        return paging.pageOf(best.values().stream().limit(MOST_SUGGESTIONS).toList());
    }

    private Stream<Account> candidates(
            SuggestionReason reason, BankEntryView entry, Views views, PersonalValues personal) {
        return switch (reason) {
            case RecordedByHand ->
                BankError.PossibleDuplicate.name().equals(entry.note()) ? Stream.of(Account.WORLD) : Stream.empty();
            case ExactReference ->
                referenced(
                        remittance(entry, personal).flatMap(text -> PaymentReference.positionsIn(text).stream()),
                        entry,
                        views);
            case NearReference ->
                referenced(
                        remittance(entry, personal)
                                .flatMap(text -> NearReferences.positionsIn(text, views.position()).stream()),
                        entry,
                        views);
            case SamePayoutAccount ->
                opened(entry.counterpartyAccount(), personal)
                        .map(AccountNumbers::normalised)
                        .flatMap(account -> ibans.partiesWith(account, payoutAccounts(views), personal))
                        .map(PartyId::account);
            case SameName ->
                opened(entry.counterparty(), personal)
                        .flatMap(name -> names.partiesWith(name, PartyNames.newest(views), personal))
                        .map(PartyId::account);
            case SameAmount ->
                entry.amount().isPositive()
                        ? payables.stream()
                                .flatMap(kind ->
                                        kind.owing(entry.asset(), entry.amount(), MOST_SUGGESTIONS, views).stream())
                        : BankPayoutQueries.sentOfAmount(
                                        entry.bankAccount(), entry.amount().negate(), MOST_SUGGESTIONS, views)
                                .stream()
                                .map(PayoutId::account);
        };
    }

    /** A contract takes only a credit. */
    private Stream<Account> referenced(Stream<Long> positions, BankEntryView entry, Views views) {
        return openedAt(positions, views).filter(to -> entry.amount().isPositive() || to.party() != null);
    }

    private Stream<Account> openedAt(Stream<Long> positions, Views views) {
        return positions.flatMap(
                position -> payables.stream().flatMap(kind -> Stream.ofNullable(kind.openedAt(position, views))));
    }

    private static Map<PartyId, String> payoutAccounts(Views views) {
        return views.scanOnce(PayoutAccountRow.class, Payees.class, () -> {
                    Map<PartyId, String> written = new LinkedHashMap<>();
                    BankPayoutQueries.payoutAccounts(MOST_PAYEES_COMPARED, views)
                            .forEach(payee -> written.put(payee.party(), payee.ibanReference()));
                    return new Payees(written);
                })
                .ibans();
    }

    private static Stream<String> remittance(BankEntryView entry, PersonalValues personal) {
        return Stream.concat(opened(entry.text(), personal), Stream.ofNullable(entry.endToEndId()));
    }

    private static Stream<String> opened(@Nullable String written, PersonalValues personal) {
        return written == null ? Stream.empty() : personal.open(List.of(Reference.read(written))).values().stream();
    }

    private static boolean isErased(Account account, Views views) {
        PartyId party = account.party();
        return party != null && PartyNames.isErased(party, views);
    }
}
