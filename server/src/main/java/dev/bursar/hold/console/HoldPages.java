package dev.bursar.hold.console;

import dev.bursar.hold.api.HoldView;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.PageHints;
import dev.bursar.server.console.ProductPages;
import dev.bursar.server.console.Visit;
import java.util.List;
import java.util.Map;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(8)
final class HoldPages implements ProductPages {
    @Override
    public void describe(PageHints hints) {
        hints.columns(HoldView.class, "id payer to amount captured released expiresAt status");
    }

    @Override
    public List<Block> waiting(Visit visit) {
        return visit.list(
                "Open holds in my favour", "/holds", Map.of("to", visit.party().value(), "status", "Open"));
    }
}
