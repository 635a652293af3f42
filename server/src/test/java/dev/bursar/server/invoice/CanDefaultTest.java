package dev.bursar.server.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.store.LocalBooks;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** can-default names the code that mark-defaulted gives the admin, also once a multisig has its power. */
class CanDefaultTest {
    private final LocalBooks books = new LocalBooks();

    @BeforeEach
    void anInvoiceIsPastItsGracePeriod() {
        books.party("bea", 0);
        books.party("ivy", 1_000);
        books.ok("bea", "/v1/businesses", "{'kycData':'papers'}");
        books.ok("ivy", "/v1/investors", "{'kycData':'papers'}");
        books.ok("admin", "/v1/businesses/bea/verify", "{}");
        books.ok("admin", "/v1/investors/ivy/verify", "{'baseLimit':'10000'}");
        books.ok(
                "bea",
                "/v1/invoices",
                "{'id':'i','number':'1','asset':'USD','amount':'1000','dueDate':'2030-01-02T00:00:00Z','description':'d'}");
        books.ok("admin", "/v1/invoices/i/verify", "{}");
        books.ok("ivy", "/v1/invoices/i/place-bid", "{'bidId':'b','amount':'900','expectedReturn':'1000'}");
        books.ok("bea", "/v1/invoices/i/accept-bid", "{'bidId':'b'}");
        books.ok("admin", "/v1/system/advance-clock", "{'seconds':1000000}");
        assertThat(canDefault().required("canDefault").asBoolean()).isTrue();
    }

    @AfterEach
    void close() {
        books.close();
    }

    @Test
    void underAMultisigAndThenAPause() {
        books.ok("admin", "/v1/roles/safety/grant", "{'party':'ivy'}");
        books.ok("admin", "/v1/system/init-multisig", "{'owners':['ivy'],'threshold':1}");
        assertBothAnswer("MultisigRequired");

        books.ok("ivy", "/v1/system/pause", "{}");
        assertBothAnswer("ContractPaused");
    }

    private void assertBothAnswer(String code) {
        assertThat(books.send("admin", "/v1/invoices/i/mark-defaulted", "{}")
                        .problem()
                        .code())
                .isEqualTo(code);
        assertThat(canDefault().required("canDefault").asBoolean()).isFalse();
        assertThat(canDefault().required("reason").asString()).isEqualTo(code);
    }

    private JsonNode canDefault() {
        return books.get("bea", "/v1/invoices/i/can-default");
    }
}
