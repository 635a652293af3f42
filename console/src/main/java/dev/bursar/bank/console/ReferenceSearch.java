package dev.bursar.bank.console;

import dev.bursar.bank.api.BankEntryView;
import dev.bursar.core.api.Target;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.OpensPayable;
import dev.bursar.ledger.api.PaymentReference;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a payment reference belongs to, and entries by their amount. */
record ReferenceSearch(Visit visit) {

    private static final int MOST_FOUND = 10;

    List<ProductPages.Found> find(String text) {
        return Stream.concat(
                        PaymentReference.positionsIn(text).stream()
                                .limit(MOST_FOUND)
                                .flatMap(this::withReference),
                        withAmount(text))
                .toList();
    }

    /** A reference stands for the position of the event that opened its owner. */
    Optional<Target> ownerOf(long position) {
        return visit.query("/events/" + position, CloudEvent.class)
                .ifReadable()
                .map(new Timeline(visit)::read)
                .filter(event -> event.data() instanceof OpensPayable)
                .flatMap(event -> visit.site().thingAt(event.stamp().source()));
    }

    /** The contracts whose references are in the text. */
    List<Target> contractsIn(String text) {
        return PaymentReference.positionsIn(text).stream()
                .limit(MOST_FOUND)
                .flatMap(position ->
                        ownerOf(position).or(() -> accountOf(position).map(visit.site()::ownerOf)).stream())
                .toList();
    }

    private Stream<ProductPages.Found> withReference(long position) {
        return ownerOf(position)
                .map(visit.show()::name)
                .or(() -> accountOf(position).map(visit.show()::account))
                .map(owner ->
                        new ProductPages.Found(owner, "Payment reference", Shown.code(PaymentReference.of(position))))
                .stream();
    }

    /** A treasurer does not read those events, but may ask what a reference on an entry stands for. */
    private Optional<Account> accountOf(long position) {
        return visit.query("/bank-entries", BankEntryView.class).first(1).stream()
                .flatMap(entry -> new EntryTargets(visit, entry).withReference(PaymentReference.of(position)).stream())
                .findFirst();
    }

    /** It needs its decimals, since a whole number is an event's. */
    private Stream<ProductPages.Found> withAmount(String text) {
        if (!BankDesk.isOpenTo(visit) || !text.matches("-?(\\d{1,20}|\\d{1,3}(,\\d{3}){1,6})\\.\\d{1,18}")) {
            return Stream.empty();
        }
        BigDecimal major = new BigDecimal(text.replace(",", "")).abs();
        return BankDesk.accounts(visit).stream()
                .filter(account -> major.stripTrailingZeros().scale()
                        <= visit.currency(account.asset()).decimals())
                .flatMap(account -> Stream.of(major, major.negate())
                        .flatMap(signed -> visit
                                .query("/bank-entries", BankEntryView.class)
                                .with("bankAccount", account.id())
                                .with("amount", visit.currency(account.asset()).minor(signed))
                                .newestFirst()
                                .first(MOST_FOUND)
                                .stream()))
                .limit(MOST_FOUND)
                .map(entry -> new ProductPages.Found(
                        Shown.link(BankEntryListPage.titleOf(entry), entry.id().source()),
                        "Bank entry",
                        visit.show()
                                .money(entry.amount(), entry.asset())
                                .withNote(visit.show().date(entry.date()))));
    }
}
