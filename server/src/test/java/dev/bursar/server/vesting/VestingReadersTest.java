package dev.bursar.server.vesting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.server.store.LocalBooks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class VestingReadersTest {
    @Test
    void aPartyReadsWhatItGrantsAndWhatItEarnsOnceEachInOrder() {
        try (LocalBooks books = new LocalBooks()) {
            List.of("a", "b", "c").forEach(party -> books.party(party, 100));
            for (String id : List.of("ab1", "ab2", "ab3", "bc4", "ba5", "aa6", "ca7", "cb8", "ac9")) {
                books.ok(
                        id.substring(0, 1),
                        "/v1/vestings",
                        "{'id':'%s','beneficiary':'%s','asset':'USD','totalAmount':1,'durationSeconds':9}",
                        id,
                        id.charAt(1));
            }
            books.ok("b", "/v1/vestings/ba5/cancel", "{}");

            assertThat(list(books, "a")).containsExactly("ab1", "ab2", "ab3", "ba5", "aa6", "ca7", "ac9");
            assertThat(list(books, "a", "beneficiary", "c")).containsExactly("ac9");
            assertThat(list(books, "a", "grantor", "b", "status", "Cancelled")).containsExactly("ba5");
            assertThat(list(books, "admin")).hasSize(9);
            assertThat(books.get("b", "/v1/accounts/vesting:ab1")
                            .at("/balances/USD")
                            .asString())
                    .isEqualTo("1");
            assertThatThrownBy(() -> books.get("c", "/v1/accounts/vesting:ab1")).hasMessage("Unauthorized");
        }
    }

    /** The ids in a whole list, read two to a page. */
    private static List<String> list(LocalBooks books, String party, String... filters) {
        List<String> ids = new ArrayList<>();
        Stream<String> paging = Stream.of("limit", "2");
        while (true) {
            JsonNode page = books.get(
                    party,
                    "/v1/vestings",
                    Stream.concat(Stream.of(filters), paging).toArray(String[]::new));
            page.get("items").forEach(item -> ids.add(item.get("id").asString()));
            if (page.get("nextCursor").isNull()) {
                return ids;
            }
            paging = Stream.of("limit", "2", "cursor", page.get("nextCursor").asString());
        }
    }
}
