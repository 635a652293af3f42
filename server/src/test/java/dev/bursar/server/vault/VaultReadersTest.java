package dev.bursar.server.vault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.server.store.LocalBooks;
import java.util.List;
import org.junit.jupiter.api.Test;

class VaultReadersTest {
    private static final String VAULT = "/v1/vaults/v";

    @Test
    void bothOwnersReadEveryEventAndOthersOnlyWhatTheyTookPartIn() {
        try (LocalBooks books = new LocalBooks()) {
            List.of("ada", "market", "api", "pal", "eve").forEach(party -> books.party(party, 100));
            books.ok("market", "/v1/revenue-pools", "{'id':'p','asset':'USD'}");
            books.ok("eve", "/v1/vaults", "{'id':'neighbour','asset':'USD','revenuePool':'p'}");
            books.ok("ada", "/v1/vaults", "{'id':'v','asset':'USD','revenuePool':'p','initialBalance':50}");
            books.ok("ada", VAULT + "/deduct", "{'amount':1,'requestId':'r'}");
            books.ok("market", VAULT + "/refund", "{'requestId':'r'}");
            assertThat(events(books, "ada")).containsExactly("vault_created", "vault_deducted", "vault_refunded");

            books.ok("ada", VAULT + "/set-allowed-depositor", "{'depositor':'api'}");
            books.ok("api", VAULT + "/set-price", "{'apiId':'geo','price':2}");
            books.ok("api", VAULT + "/charge", "{'apiId':'geo','calls':1}");
            books.ok("ada", VAULT + "/withdraw-to", "{'to':'pal','amount':1}");

            assertThat(events(books, "admin"))
                    .hasSize(7)
                    .isEqualTo(events(books, "ada"))
                    .isEqualTo(events(books, "market"));
            assertThat(events(books, "api")).containsExactly("vault_depositor_set", "vault_price_set", "vault_charged");
            assertThat(events(books, "pal")).containsExactly("vault_withdrawn_to");
            assertThat(events(books, "eve")).isEmpty();
            for (String party : List.of("ada", "api", "market")) {
                assertThat(books.get(party, "/v1/vaults").get("items").findValuesAsString("id"))
                        .contains("v");
                assertThat(books.get(party, "/v1/accounts/vault:v")
                                .at("/balances/USD")
                                .asString())
                        .isEqualTo("47");
            }
            assertThatThrownBy(() -> books.get("ada", "/v1/accounts/revenue-pool:p"))
                    .hasMessage("Unauthorized");

            books.ok("ada", VAULT + "/set-allowed-depositor", "{}");
            assertThat(books.get("api", "/v1/vaults").get("items")).isEmpty();
            assertThatThrownBy(() -> books.get("api", "/v1/accounts/vault:v")).hasMessage("Unauthorized");
        }
    }

    private static List<String> events(LocalBooks books, String party) {
        return books.get(party, "/v1/events", "source", "/vaults/v")
                .get("items")
                .findValuesAsString("type");
    }
}
