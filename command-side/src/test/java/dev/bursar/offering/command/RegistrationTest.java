package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;

import dev.bursar.core.command.Unchanged;
import dev.bursar.offering.api.OfferingId;
import org.junit.jupiter.api.Test;

class RegistrationTest extends OfferingFixture {
    private static final OfferingId OTHER = new OfferingId("other");

    @Test
    void registeringTheSameAgainChangesNothingAndGivesTheFirstId() {
        books.when(issuer, register(OTHER, false, "ACME"))
                .expectNoEvents()
                .expectResultMessagePayload(new Unchanged(ACME));
    }

    @Test
    void theIdAndTheNameAreEachTakenOnce() {
        books.refuses(issuer, register(OTHER, true, "ACME"), AlreadyExists);
        books.refuses(ada, register(ACME, true, "ACME"), AlreadyExists);
        books.when(ada, register(OTHER, true, "ACME")).expectSuccessfulHandlerExecution();
    }
}
