package dev.bursar.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PatchTest {
    public record Sizes(long width, long height) {}

    public record SomeSizes(@Nullable Long width, @Nullable Long height) {}

    @Test
    void changesOnlyTheValuesItNames() {
        assertThat(new Patch(Map.of("height", 0L)).over(new Sizes(1, 2), Sizes.class))
                .isEqualTo(new Sizes(1, 0));
        assertThat(Patch.NONE.over(new Sizes(1, 2), Sizes.class)).isEqualTo(new Sizes(1, 2));
    }

    @Test
    void holdsOnlyWhatDiffersAndIsWrittenWithNullsForTheRest() {
        Patch change = Patch.between(new Sizes(1, 2), new Sizes(1, 0));

        assertThat(change.as(SomeSizes.class)).isEqualTo(new SomeSizes(null, 0L));
        assertThat(Patch.from(new SomeSizes(null, 0L))).isEqualTo(change);
    }

    @Test
    void namesAValueThatTheRecordLacks() {
        assertThatThrownBy(() -> new Patch(Map.of("depth", 3L)).requireFits(Sizes.class, "sizes"))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.detail()).contains("sizes.depth"));
    }
}
