package dev.bursar.ledger.api;

import dev.bursar.core.api.Opens;

/** The event that opens something with a {@link PaymentReference}, which follows from its position. */
public interface OpensPayable extends Opens {
    /** How a payment names the thing with this id, such as {@code party:ada}. */
    Account payableAs(String id);
}
