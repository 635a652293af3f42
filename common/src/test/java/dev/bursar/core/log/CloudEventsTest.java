package dev.bursar.core.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Product;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerEvent;
import dev.bursar.ledger.api.LedgerEvent.FundsWithdrawn;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyEvent;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class CloudEventsTest {
    @Test
    void aLineHasItsFixedFormAndReadsBack() {
        var ada = new PartyId("ada");
        var usd = new AssetId("USD");
        var event = new FundsWithdrawn(
                usd, Amount.of(5), "é😀\n", Posting.of(ada.account(), Account.WORLD, usd, Amount.of(5)));
        var stamp = new Stamp(
                42, ada.source(), Instant.parse("2030-01-01T00:00:00Z"), new Caller(ada, new PartyId("bank"), "p1"));

        byte[] line = CloudEvents.write(stamp, 43, event, Json.MAPPER.writeValueAsBytes(event))
                .line()
                .bytes();

        assertThat(new String(line, UTF_8)).isEqualTo("""
                {"specversion":"1.0","id":"42","source":"/parties/ada","type":"funds_withdrawn",\
                "time":"2030-01-01T00:00:00Z","actor":"ada","via":"bank","proposal":"p1","revision":1,"commit":"43",\
                "data":{"asset":"USD","amount":"5","reference":"é😀\\n",\
                "postings":[{"from":"party:ada","to":"world","asset":"USD","amount":"5"}]}}""");
        assertThat(CloudEvents.read(
                        line,
                        new EventCatalog(List.of(
                                new Product("core", CommonError.values(), LedgerEvent.class, PartyEvent.class) {}))))
                .extracting(LoggedEvent::stamp, LoggedEvent::commit, LoggedEvent::data)
                .containsExactly(stamp, 43L, event);
    }
}
