package dev.bursar.invoice.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BidRankingTest {
    @Property(seed = "5")
    void theCheapestComesFirstThenTheLargestThenTheOldest(@ForAll long seed) {
        Random random = new Random(seed);
        List<Bid> bids = new ArrayList<>();
        for (int position = 0; position < 20; position++) {
            long amount = 1 + random.nextLong(6);
            bids.add(bid(position, Amount.of(amount), Amount.of(amount + 1 + random.nextLong(6))));
        }
        // Every amount divides 60, so this cost is exact.
        List<Bid> expected = bids.stream()
                .sorted(Comparator.comparing(Bid::amount).reversed())
                .sorted(Comparator.comparingLong(bid -> 60
                        * bid.expectedReturn().value().longValue()
                        / bid.amount().value().longValue()))
                .toList();
        Collections.shuffle(bids, random);
        bids.sort(Bid.RANKING);
        assertThat(bids).isEqualTo(expected);
    }

    @Test
    void costsTooCloseForADoubleAreToldApart() {
        Amount most = new Amount(Amount.MAX);
        Bid dearer = bid(1, most.minus(Amount.of(2)), most);
        Bid cheaper = bid(2, most.minus(Amount.of(3)), most.minus(Amount.of(2)));
        assertThat(Bid.RANKING.compare(cheaper, dearer)).isNegative();
    }

    private static Bid bid(long position, Amount amount, Amount expectedReturn) {
        return new Bid(
                new InvoiceId("i"),
                new BidId("b" + position),
                position,
                new PartyId("ivy"),
                new AssetId("USD"),
                amount,
                expectedReturn,
                new Bps(200),
                Instant.EPOCH,
                Instant.EPOCH,
                BidStatus.Placed);
    }
}
