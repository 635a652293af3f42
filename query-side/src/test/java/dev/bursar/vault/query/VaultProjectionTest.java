package dev.bursar.vault.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.feed.api.EventQuery.ListEvents;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.LedgerQuery.GetAccount;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDeducted;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import dev.bursar.vault.api.VaultEvent.VaultPriceSet;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultEvent.VaultWithdrawnTo;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultQuery.GetVaultRequest;
import dev.bursar.vault.api.VaultQuery.ListVaults;
import dev.bursar.vault.api.VaultRequestView;
import dev.bursar.vault.api.VaultView;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class VaultProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    private static final VaultId VAULT = new VaultId("v");
    private static final RevenuePoolId POOL = new RevenuePoolId("p");
    private static final PartyId MARKET = new PartyId("market");
    private static final PartyId API = new PartyId("api");
    private static final Label GEO = new Label("geo");
    private static final Amount ONE = Amount.of(1);
    private static final Amount TWO = Amount.of(2);

    @BeforeEach
    void deductAndRefund() {
        side.given(MARKET, POOL, new RevenuePoolCreated(MARKET, USD));
        side.given(EVE, new VaultId("neighbour"), new VaultCreated(EVE, USD, POOL, Amount.ZERO, List.of()));
        side.given(
                ADA,
                VAULT,
                new VaultCreated(
                        ADA, USD, POOL, Amount.of(50), Posting.of(ADA.account(), VAULT.account(), USD, Amount.of(50))));
        side.given(ADA, VAULT, new VaultDeducted(ONE, "r", Amount.of(49), pay(POOL.account(), ONE)));
        side.given(
                MARKET,
                VAULT,
                new VaultRefunded(
                        "r",
                        ONE,
                        null,
                        null,
                        null,
                        Amount.of(50),
                        Posting.of(POOL.account(), VAULT.account(), USD, ONE)));
    }

    @Test
    void aRequestShowsItsRefund() {
        assertThat(side.ask(ADA, new GetVaultRequest(VAULT, "r")))
                .isEqualTo(new VaultRequestView("r", ONE, null, null, true));
    }

    @Test
    void bothOwnersReadEveryEventAndOthersOnlyWhatTheyTookPartIn() {
        assertThat(events(ADA)).containsExactly("vault_created", "vault_deducted", "vault_refunded");

        side.given(ADA, VAULT, new VaultDepositorSet(API, null));
        side.given(API, VAULT, new VaultPriceSet(GEO, TWO, null));
        side.given(API, VAULT, new VaultCharged(GEO, 1, TWO, TWO, null, 1, Amount.of(48), pay(POOL.account(), TWO)));
        side.given(ADA, VAULT, new VaultWithdrawnTo(BEN, ONE, pay(BEN.account(), ONE)));

        assertThat(events(ADMIN)).hasSize(7).isEqualTo(events(ADA)).isEqualTo(events(MARKET));
        assertThat(events(API)).containsExactly("vault_depositor_set", "vault_price_set", "vault_charged");
        assertThat(events(BEN)).containsExactly("vault_withdrawn_to");
        assertThat(events(EVE)).isEmpty();
        for (PartyId party : List.of(ADA, API, MARKET)) {
            assertThat(side.list(party, new ListVaults(null, null)))
                    .extracting(VaultView::id)
                    .contains(VAULT);
            assertThat(side.balance(party, VAULT.account())).isEqualTo(Amount.of(47));
        }
        side.assertUnauthorized(ADA, new GetAccount(POOL.account(), null));

        side.given(ADA, VAULT, new VaultDepositorSet(null, API));
        assertThat(side.list(API, new ListVaults(null, null))).isEmpty();
        side.assertUnauthorized(API, new GetAccount(VAULT.account(), null));
    }

    private static List<Posting> pay(Account to, Amount amount) {
        return Posting.of(VAULT.account(), to, USD, amount);
    }

    private List<String> events(PartyId reader) {
        return side.list(reader, new ListEvents(0, null, VAULT.source(), null, null, null, false)).stream()
                .map(event -> Json.MAPPER.readTree(event.json()).get("type").asString())
                .toList();
    }
}
