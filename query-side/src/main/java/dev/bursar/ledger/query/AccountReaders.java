package dev.bursar.ledger.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;

/** Who may read the accounts of one kind. */
public interface AccountReaders {
    /** Refuses if there is no such owner, or the reader may not read its account. */
    void requireReads(String ownerId, Reader reader, Views views);
}
