package dev.bursar.core.command.writer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.party.api.PartyId;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FairQueueTest {
    private final FairQueue queue = new FairQueue();

    @Test
    void aSingleCommandWaitsForOnlyTheBatchThatIsRunning() throws InterruptedException {
        List.of("ada", "ada", "ben")
                .forEach(party -> assertThat(offer(party, 10_000)).isTrue());
        assertThat(take()).containsExactly("ada 10000");

        offer("cy", 1);

        assertThat(take()).containsExactly("cy 1");
    }

    @Test
    void batchesTakeTurnsByPartyAndAreNeverStarved() throws InterruptedException {
        List.of("ada", "ada", "ben").forEach(party -> offer(party, 500));
        List<String> order = new ArrayList<>();
        for (int round = 0; round < 6; round++) {
            offer("cy", 1);
            order.add(take().get(0));
        }

        assertThat(order).containsExactly("cy 1", "ada 500", "cy 1", "ben 500", "cy 1", "ada 500");
    }

    @Test
    void aFloodOfSmallRequestsLeavesAnotherPartyItsPlaceInTheNextGroup() throws InterruptedException {
        assertThat(IntStream.range(0, 200).filter(any -> offer("ada", 100)).count())
                .isEqualTo(50);

        assertThat(offer("ben", 1)).isTrue();
        assertThat(take()).startsWith("ada 100", "ben 1").hasSize(41);
    }

    @Test
    void theHeavyCallerIsTheOneRefused() {
        assertThat(IntStream.range(0, 8).filter(any -> offer("ada", 10_000)).count())
                .isEqualTo(3);

        assertThat(offer("ben", 10_000)).isTrue();
        assertThat(offer("cy", 1)).isTrue();
    }

    private boolean offer(String party, int commands) {
        return queue.offer(
                new Job<>(new PartyId(party), commands, true, () -> {}, () -> true, new CompletableFuture<>()));
    }

    private List<String> take() throws InterruptedException {
        return queue.take(Duration.ZERO, 0, Duration.ZERO).stream()
                .map(job -> job.sender().value() + " " + job.commands())
                .toList();
    }
}
