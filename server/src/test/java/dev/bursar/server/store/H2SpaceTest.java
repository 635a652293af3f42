package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.store.H2Space.Extent;
import java.util.List;
import org.junit.jupiter.api.Test;

class H2SpaceTest {
    @Test
    void theFirstSparseChunksAreEmptiedUpToTheSizeOfASweep() {
        H2Space space = space(chunk(0, 10, 9), chunk(10, 100, 40), chunk(110, 100, 40), chunk(210, 100, 40));

        assertThat(space.sparseChunks()).containsExactlyInAnyOrder(10, 110);
    }

    @Test
    void littleWasteIsLeftAlone() {
        H2Space space = space(chunk(0, 4, 1), chunk(7, 1, 1));

        assertThat(space.awaitsRelease()).isFalse();
        assertThat(space.sparseChunks()).isEmpty();
        assertThat(space.lastChunks()).isEmpty();
    }

    @Test
    void asManyOfTheLastChunksAreEmptiedAsFitFurtherForward() {
        H2Space space = space(chunk(0, 10, 10), chunk(35, 10, 10), chunk(45, 10, 10), chunk(55, 10, 10));

        assertThat(space.lastChunks()).containsExactlyInAnyOrder(45, 55);
    }

    @Test
    void holesThatAStepMayNotFitIntoAreNoRoom() {
        H2Space space = space(chunk(2, 5, 5), chunk(9, 5, 5), chunk(16, 5, 5), chunk(23, 5, 5));

        assertThat(space.lastChunks()).isEmpty();
    }

    @Test
    void aStuckChunkIsNotSweptAgain() {
        H2Space space = space(chunk(0, 10, 10), new Extent(50, 50 << 20, 20 << 20, 1, true));

        assertThat(space.sparseChunks()).isEmpty();
        assertThat(space.lastChunks()).isEmpty();
    }

    @Test
    void aSmallEmptyChunkFarBehindTheRestIsWorthASave() {
        assertThat(space(chunk(0, 10, 10), chunk(50, 1, 0)).awaitsRelease()).isTrue();
    }

    private static H2Space space(Extent... extents) {
        return new H2Space(List.of(extents));
    }

    /** In megabytes. Its id is its start. */
    private static Extent chunk(int start, int length, int live) {
        return new Extent(start, (long) start << 20, (long) length << 20, (long) live << 20, false);
    }
}
