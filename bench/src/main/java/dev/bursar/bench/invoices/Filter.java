package dev.bursar.bench.invoices;

import java.util.List;
import java.util.function.Predicate;

/** A list as one party asks for it, and the invoices that it should hold. */
record Filter(String reader, String query, Predicate<Invoice> keeps) {
    static final List<Filter> ALL = List.of(
            of("", i -> true),
            of("status=Pending", i -> i.status().equals("Pending")),
            of("status=Funded", i -> i.status().equals("Funded")),
            of("business=business-1", i -> i.business().equals("business-1")),
            of("investor=investor-1", Filter::fundedByTheInvestor),
            of("asset=EUR", i -> i.asset().equals("EUR")),
            of("category=Technology", i -> i.category().equals("Technology")),
            of("tag=region-1", i -> i.tags().contains("region-1")),
            of("tag=region-1,desk-1", i -> i.tags().containsAll(List.of("region-1", "desk-1"))),
            of("customerName=customer-1", i -> i.hasMetadata() && i.customer() == 1),
            of("taxId=tax-2", i -> i.hasMetadata() && i.customer() == 2),
            of("minAmount=10900", i -> i.amount() >= 10_900),
            of("maxAmount=10099", i -> i.amount() <= 10_099),
            of("minAmount=10500&maxAmount=10501", i -> i.amount() == 10_500 || i.amount() == 10_501),
            of("minRating=4", i -> i.rating() >= 4),
            of("disputeStatus=Disputed", Invoice::disputed),
            of("disputed=true", Invoice::disputed),
            of("disputed=false", i -> !i.disputed()),
            of(
                    "status=Funded&asset=EUR",
                    i -> i.status().equals("Funded") && i.asset().equals("EUR")),
            new Filter("business-1", "", i -> i.business().equals("business-1")),
            new Filter(
                    "investor-1", "", i -> fundedByTheInvestor(i) || i.status().equals("Verified")));

    String name() {
        return query.isEmpty() ? "None, as " + reader : '`' + query + '`';
    }

    private static Filter of(String query, Predicate<Invoice> keeps) {
        return new Filter(Market.ADMIN, query, keeps);
    }

    private static boolean fundedByTheInvestor(Invoice invoice) {
        return invoice.wasFunded() && invoice.investor().equals("investor-1");
    }
}
