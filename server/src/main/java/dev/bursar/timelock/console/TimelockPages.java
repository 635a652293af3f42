package dev.bursar.timelock.console;

import dev.bursar.server.console.PageHints;
import dev.bursar.server.console.PageHints.Tone;
import dev.bursar.server.console.ProductPages;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(7)
final class TimelockPages implements ProductPages {
    @Override
    public void describe(PageHints hints) {
        hints.tone(Tone.good, "Claimed");
    }
}
