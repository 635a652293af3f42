package dev.bursar.bank.console;

import dev.bursar.core.api.Query;
import dev.bursar.core.api.Target;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.present.Fields;
import dev.bursar.core.query.QueryCatalog;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.party.api.Party;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;

/** The kinds of contract that a bank transfer can pay, which are those whose views have a payment reference. */
record PayableCollections(List<String> paths) {
    private static final String REFERENCE = "paymentReference";
    private static final String ONE = "/{id}";
    private static final int MOST_OF_A_KIND = 20;

    /** A contract that takes payments now, in an asset that has a bank account. */
    record PayableContract(Target id, String reference, Fields view) {}

    static PayableCollections in(QueryCatalog queries) {
        return new PayableCollections(queries.all().stream()
                .filter(route -> route.get().path().endsWith(ONE) && hasReference(route))
                .map(route -> route.get().path().replace(ONE, ""))
                .sorted()
                .toList());
    }

    /** Offers the transfer's details on each such contract's page. */
    void describe(SitePlan site) {
        paths.forEach(path -> site.extend(
                path + ONE,
                (screen, visit, id) -> payable(
                                visit,
                                visit.query(path + '/' + id, Object.class).one())
                        .ifPresent(contract -> screen.more(Action.link("Pay by bank transfer", AddMoneyPage.PATH)
                                .with("reference", contract.reference())))));
    }

    /** The newest of each kind that name the visitor. */
    List<PayableContract> of(Visit visit) {
        return paths.stream()
                .flatMap(path -> visit.query(path, Object.class).newestFirst().first(MOST_OF_A_KIND).stream())
                .flatMap(view -> payable(visit, view).stream())
                .filter(contract -> contract.view().values().containsValue(visit.party()))
                .toList();
    }

    private static Optional<PayableContract> payable(Visit visit, Object view) {
        Fields fields = Fields.of(view);
        if (!(visit.site().takesPayments(view)
                && fields.find(REFERENCE) instanceof String reference
                && fields.find("id") instanceof Target id)) {
            return Optional.empty();
        }
        return visit.queries()
                .currencyOf(fields)
                .filter(currency -> BankDesk.accounts(visit).stream()
                        .anyMatch(account -> account.asset().equals(currency.asset())))
                .map(currency -> new PayableContract(id, reference, fields));
    }

    private static boolean hasReference(QueryRoute route) {
        Class<?> view = ResolvableType.forClass(route.type()).as(Query.class).resolveGeneric(0);
        return view != null
                && view.isRecord()
                && !view.equals(Party.class)
                && Stream.of(view.getRecordComponents())
                        .anyMatch(field -> field.getName().equals(REFERENCE));
    }
}
