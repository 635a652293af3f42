package dev.bursar.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class PatchTest {
    public record Sizes(long width, long height) {}

    @Test
    void changesOnlyTheValuesItNames() {
        assertThat(new Patch(Map.of("height", 0L)).over(new Sizes(1, 2), Sizes.class))
                .isEqualTo(new Sizes(1, 0));
        assertThat(Patch.NONE.over(new Sizes(1, 2), Sizes.class)).isEqualTo(new Sizes(1, 2));
    }

    @Test
    void namesAValueThatTheRecordLacks() {
        assertThatThrownBy(() -> new Patch(Map.of("depth", 3L)).requireFits(Sizes.class, "sizes"))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.detail()).contains("sizes.depth"));
    }
}
