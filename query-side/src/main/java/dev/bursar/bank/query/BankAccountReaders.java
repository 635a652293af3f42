package dev.bursar.bank.query;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.core.api.Who;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.query.AccountReaders;
import org.springframework.stereotype.Component;

/** Treasurers read both of the ledger's accounts for a bank account. */
abstract class BankAccountReaders implements AccountReaders {
    @Component
    static final class OfMirror extends BankAccountReaders {
        @Override
        public String accountKind() {
            return "bank";
        }
    }

    @Component
    static final class OfSuspense extends BankAccountReaders {
        @Override
        public String accountKind() {
            return "suspense";
        }
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        views.existing(BankAccountRow.class, new BankAccountId(id));
        reader.requireTakesPart(reader.has(Who.TREASURER), "the account " + accountKind() + ':' + id);
    }
}
