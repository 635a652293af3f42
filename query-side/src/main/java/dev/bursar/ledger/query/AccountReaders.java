package dev.bursar.ledger.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;

/** Who may read the accounts of one kind. The product that owns them has a bean for it. */
public interface AccountReaders {
    /** As in {@code party:ada}. */
    String accountKind();

    /** Refuses if there is no such owner, or the reader may not read its account. */
    void requireReadsAccount(String ownerId, Reader reader, Views views);

    /** True if many parties share each account, so that its statement shows a reader only the events that it may read. */
    default boolean isShared() {
        return false;
    }
}
