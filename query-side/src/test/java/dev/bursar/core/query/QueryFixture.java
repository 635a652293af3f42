package dev.bursar.core.query;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.api.Query;
import dev.bursar.core.api.Target;
import dev.bursar.core.api.Who;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.KeyUses;
import dev.bursar.core.log.Peers;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.ProposalPreviews;
import dev.bursar.core.log.Reader;
import dev.bursar.core.log.RebuildRequests;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.projection.Processors;
import dev.bursar.core.query.projection.SliceProcessing;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerEvent.AssetRegistered;
import dev.bursar.ledger.api.LedgerQuery.GetAccount;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyId;
import dev.bursar.webhook.api.Deliveries;
import dev.bursar.webhook.api.Delivery;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.axonframework.config.ConfigurerModule;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.axonframework.queryhandling.QueryBus;
import org.axonframework.queryhandling.SimpleQueryBus;
import org.axonframework.springboot.autoconfig.AxonAutoConfiguration;
import org.axonframework.springboot.autoconfig.EventProcessingAutoConfiguration;
import org.axonframework.springboot.autoconfig.InfraConfiguration;
import org.axonframework.springboot.autoconfig.TransactionAutoConfiguration;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.core.env.MapPropertySource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

/** The query side alone: events in, answers out. It starts with the asset and the parties named here. */
public final class QueryFixture implements AfterEachCallback {
    public static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    public static final AssetId USD = new AssetId("USD");
    public static final PartyId ADMIN = new PartyId("admin");
    public static final PartyId ADA = new PartyId("ada");
    public static final PartyId BEN = new PartyId("ben");
    public static final PartyId EVE = new PartyId("eve");

    private final ListLog log = new ListLog();
    private final Map<String, Long> rebuilds = new ConcurrentHashMap<>();
    private final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    private final QuerySide side;

    @ComponentScan({"dev.bursar.*.catalog", "dev.bursar.*.query"})
    @ImportAutoConfiguration({
        AxonAutoConfiguration.class,
        EventProcessingAutoConfiguration.class,
        InfraConfiguration.class,
        TransactionAutoConfiguration.class
    })
    static final class Wiring {
        @Bean
        MemoryStore store(ReadModels models) {
            MemoryStore store = new MemoryStore();
            models.all().forEach(store::create);
            return store;
        }

        @Bean
        PlatformTransactionManager transactionManager(MemoryStore store) {
            return new JdbcTransactionManager(store);
        }

        @Bean
        TokenStore tokenStore(MemoryStore store) {
            return Processors.claims(store, Dialect.H2);
        }

        @Bean
        QueryBus queryBus() {
            return SimpleQueryBus.builder().build();
        }

        @Bean
        ParameterResolverFactory readSideParameters() {
            return new MetaDataByType(Set.of(Stamp.class, Reader.class, Views.class, Paging.class));
        }

        @Bean
        ConfigurerModule sliceProcessing(QuerySide queries) {
            return new SliceProcessing(queries);
        }
    }

    public QueryFixture(Class<?>... moreBeans) {
        given(ADMIN, USD, new AssetRegistered(USD, 2));
        List.of(ADMIN, ADA, BEN, EVE).forEach(party -> given(ADMIN, party, new PartyRegistered(party, null, null)));
        context.getEnvironment()
                .getPropertySources()
                .addFirst(new MapPropertySource("test", Map.of("axon.serializer.general", "jackson3")));
        context.registerBean(EventLog.class, () -> log);
        context.registerBean(Dialect.class, () -> Dialect.H2);
        context.registerBean(PersonalValues.class, ClearValues::new);
        context.registerBean(KeyUses.class, () -> keys -> Map.of());
        context.registerBean(ProposalPreviews.class, () -> (proposal, executor) -> {
            throw new IllegalStateException("No rules run here");
        });
        context.registerBean(Peers.class, () -> Peers.NONE);
        context.registerBean(RebuildRequests.class, () -> () -> rebuilds);
        context.registerBean(Deliveries.class, () -> webhook -> Delivery.from(0));
        context.register(Wiring.class);
        Arrays.stream(moreBeans).forEach(context::register);
        context.refresh();
        side = context.getBean(QuerySide.class);
    }

    /** Logs the events as one commit. */
    public void given(PartyId actor, Target source, Event... events) {
        log.append(source.source(), NOW, Caller.of(actor), events);
    }

    public void givenAt(Instant time, Target source, Event... events) {
        log.append(source.source(), time, Caller.of(ADMIN), events);
    }

    public <A> A ask(PartyId reader, Query<A> query) {
        return ask(readerOf(reader), query, new Paging("list", 2, null));
    }

    /** A whole list, read two to a page. */
    public <T> List<T> list(PartyId reader, Query<Page<T>> query) {
        return list(readerOf(reader), query, false);
    }

    public <T> List<T> list(Reader reader, Query<Page<T>> query, boolean newestFirst) {
        List<T> items = new ArrayList<>();
        String cursor = null;
        do {
            Page<T> page = ask(reader, query, new Paging("list", 2, cursor, newestFirst));
            items.addAll(page.items());
            cursor = page.nextCursor();
        } while (cursor != null);
        return items;
    }

    public Amount balance(PartyId reader, Account account) {
        return ask(reader, new GetAccount(account, null)).balances().get(USD.value());
    }

    public void assertUnauthorized(PartyId reader, Query<?> query) {
        assertThatThrownBy(() -> ask(reader, query)).hasMessage("Unauthorized");
    }

    /** Returns once the read model has been rebuilt. */
    public void rebuild(String readModel) {
        rebuilds.merge(readModel, 1L, Long::sum);
        await().until(() -> side.projections().stream().allMatch(ProjectionStatus::isCaughtUp));
    }

    /** A table as it stands, with no wait for its model. */
    public <R> Select<R> stored(Class<R> table) {
        return new Select<>(new JdbcTemplate(context.getBean(MemoryStore.class)), table);
    }

    List<QueryRoute> routes() {
        return side.routes().all();
    }

    /** Axon's processors take a second to notice that they should stop, which no test need wait for. */
    @Override
    public void afterEach(ExtensionContext test) {
        new Thread(context::close).start();
    }

    @SuppressWarnings("unchecked") // QueryCatalogTest holds each handler to its query's answer.
    private <A> A ask(Reader reader, Query<A> query, Paging paging) {
        return (A) side.ask(new QueryRequest(query, paging, false), reader).body();
    }

    public static Reader readerOf(PartyId party) {
        return new Reader(party, party.equals(ADMIN) ? Set.of(Who.AUDITOR) : Set.of(), NOW);
    }
}
