package dev.bursar.core.command;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerEvent;
import java.util.List;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.inspection.AnnotatedAggregateMetaModelFactory;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.StaticListableBeanFactory;

class JournaledAggregateTest {
    static final class Till {
        @AggregateIdentifier
        final String source = "/parties/ada";

        Amount takings = new Amount(Amount.MAX);

        @EventSourcingHandler
        void on(LedgerEvent.FundsReceived event) {
            takings = takings.plus(event.amount());
        }
    }

    @Test
    void aTotalThatOverflowsAsAnEventIsAppliedIsRefusedAndNoFault() {
        var kind = new Aggregates.Kind<>(Till.class, AnnotatedAggregateMetaModelFactory.inspectAggregate(Till.class));
        var till = new JournaledAggregate<>(
                "/parties/ada",
                new Till(),
                kind,
                new Journal(new StaticListableBeanFactory().getBeanProvider(Indexer.class), (event, position) -> event),
                () -> {});
        Event oneMore = new LedgerEvent.FundsReceived(new AssetId("USD"), Amount.of(1), null, List.of());

        assertThatThrownBy(() ->
                        Workspace.caching(0, 0).run(() -> till.execute(root -> AggregateLifecycle.apply(oneMore))))
                .isInstanceOf(Refusal.class)
                .hasMessage("Overflow");
    }
}
