package dev.bursar.invoice.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.ledger.command.Ledger;

public final class InvoiceModule {
    private InvoiceModule() {}

    public static void addTo(Assembly assembly) {
        Indexes indexes = assembly.indexes();
        Journal journal = assembly.journal();
        Policy policy = assembly.add(new Policy(indexes));
        Kycs kycs = assembly.add(new Kycs(indexes));
        Bids bids = assembly.add(new Bids(indexes));
        InvoiceSummaries summaries = assembly.add(new InvoiceSummaries(indexes));
        Receivables receivables = summaries.tell(new Receivables(indexes));
        Portfolios portfolios = summaries.tell(assembly.add(new Portfolios(indexes)));
        DueDates dueDates = summaries.tell(new DueDates(indexes));
        FeePools pools = assembly.add(new FeePools(indexes, summaries));
        Sources sources = assembly.get(Sources.class);
        assembly.add(new InvoiceMetadataIndex(indexes));
        assembly.add(new TransactionIds(indexes));
        assembly.add(new UploadRules(sources, policy, kycs, receivables));
        assembly.add(new BidRules(policy, kycs, bids, portfolios));

        assembly.addAggregate(InvoiceId.class, Invoice.class, Invoice::new);
        assembly.addRelations(InvoiceId.class, bids);
        assembly.addHandlers(new KycHandlers(journal, kycs));
        assembly.addHandlers(new PolicyHandlers(journal, policy, pools, sources));
        assembly.addHandlers(new OverdueScanner(journal, policy, dueDates, assembly.get(Ledger.class)));
        assembly.addHandlers(assembly.add(new Inboxes(indexes)));
    }
}
