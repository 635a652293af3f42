package dev.bursar.core.query.projection;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConvoyTest {
    private final Convoy convoy = new Convoy();

    @Test
    void aLeaderWaitsUntilItsFollowerIsNear() throws InterruptedException {
        convoy.reach("leader", 101 + Convoy.FREE_LEAD);
        convoy.reach("follower", 100);
        assertThat(mayGo("leader")).isFalse();
        assertThat(mayGo("follower")).isTrue();

        convoy.reach("follower", 101);
        assertThat(mayGo("leader")).isTrue();
        assertThat(mayGo("follower")).isTrue();
    }

    @Test
    void nobodyWaitsForOneThatHasLeftOrIsFarBehind() throws InterruptedException {
        convoy.reach("leader", Convoy.NEAR_POSITIONS + 1);
        convoy.reach("far", 0);
        convoy.reach("failed", 100);
        convoy.leave("failed");

        assertThat(mayGo("leader")).isTrue();
    }

    @Test
    void aLiveModelWaitsForNobody() throws InterruptedException {
        convoy.reach("rebuilding", 0);

        assertThat(mayGo("live")).isTrue();
    }

    private boolean mayGo(String member) throws InterruptedException {
        return convoy.awaitTurn(member, System.nanoTime());
    }
}
