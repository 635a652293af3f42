package dev.bursar.server.books;

import dev.bursar.core.command.HandlerParameters;
import dev.bursar.core.command.JournaledRepositories;
import dev.bursar.core.command.TargetSource;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.log.Reader;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.MetaDataByType;
import dev.bursar.core.query.QuerySide;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.projection.Processors;
import dev.bursar.core.query.projection.SliceProcessing;
import dev.bursar.core.query.table.Paging;
import java.time.ZoneOffset;
import java.util.Set;
import javax.sql.DataSource;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.config.ConfigurerModule;
import org.axonframework.eventhandling.tokenstore.AbstractTokenEntry;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.axonframework.modelling.command.CommandTargetResolver;
import org.axonframework.queryhandling.QueryBus;
import org.axonframework.queryhandling.SimpleQueryBus;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Axon's starter finds the aggregates and the handlers, and wires them. These beans are all that Bursar does another
 * way. The starter's settings are in {@code application.properties}.
 */
@Configuration(proxyBeanMethods = false)
class AxonDepartures {
    /** The starter's bus would give each command a transaction. The writer commits a whole group in one. */
    @Bean
    CommandBus commandBus() {
        return SimpleCommandBus.builder().build();
    }

    /**
     * Axon's event store commits each command by itself, and its caching repository evicts on every refusal and would
     * snapshot a dry run. These stage events in the journal, where they can be undone.
     */
    @Bean
    static JournaledRepositories journaledRepositories() {
        return new JournaledRepositories();
    }

    /** Every command names its target, so none needs {@code @TargetAggregateIdentifier}. */
    @Bean
    CommandTargetResolver commandTargetResolver() {
        return new TargetSource();
    }

    /** A rule takes its caller and its time as parameters, and so reads no clock. */
    @Bean
    ParameterResolverFactory commandParameters() {
        return new HandlerParameters();
    }

    /** A projection takes its event's stamp, and a query its reader, its page and its snapshot. */
    @Bean
    ParameterResolverFactory readSideParameters() {
        return new MetaDataByType(Set.of(Stamp.class, Reader.class, Views.class, Paging.class));
    }

    /** The starter's bus would open a transaction that no query uses: each has a snapshot of its own. */
    @Bean
    QueryBus queryBus() {
        return SimpleQueryBus.builder().build();
    }

    /**
     * Axon's processors cut a batch anywhere, which would show half of an atomic change, and they log a failed event
     * and go on. These take the log a slice at a time, and stop at a failure.
     */
    @Bean
    ConfigurerModule sliceProcessing(QuerySide queries) {
        return new SliceProcessing(queries);
    }

    /**
     * The starter's claims last 10 s and name the process, so a restart would wait for its own to lapse. They also
     * follow each node's clock, so a node that was a year ahead would hold one for a year.
     */
    @Bean
    TokenStore tokenStore(DataSource dataSource, Dialect dialect, DatabaseClock clock) {
        if (clock.isShared()) {
            AbstractTokenEntry.clock = clock.withZone(ZoneOffset.UTC);
        }
        return Processors.claims(dataSource, dialect);
    }
}
