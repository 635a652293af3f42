package dev.bursar.server.books;

import dev.bursar.core.command.store.Database;
import dev.bursar.core.command.store.Keyring;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.query.QuerySide;
import dev.bursar.server.store.Background;
import dev.bursar.server.store.PeriodicJob;
import dev.bursar.server.store.SqlStore;
import java.time.Clock;
import java.time.Duration;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

/** Runs both sides on the {@link SqlStore}, with or without the web. */
@Configuration(proxyBeanMethods = false)
class BooksConfiguration {
    /** The store closes its own pool. */
    @Bean(destroyMethod = "")
    DataSource dataSource(SqlStore store) {
        return store.dataSource();
    }

    @Bean
    PlatformTransactionManager transactionManager(DataSource dataSource) {
        return new JdbcTransactionManager(dataSource);
    }

    @Bean
    Dialect dialect(SqlStore store) {
        return store.dialect();
    }

    @Bean
    Keyring keyring(SqlStore store) {
        return store.keys();
    }

    @Bean
    Database database(SqlStore store) {
        return store.database();
    }

    @Bean
    DatabaseClock databaseClock(SqlStore store, Clock wall) {
        return new DatabaseClock(store, wall);
    }

    @Bean
    Background readingTheDatabasesClock(DatabaseClock clock) {
        return new Background(() -> PeriodicJob.every(Duration.ofSeconds(1), "bursar-clock", clock::read));
    }

    @Bean(destroyMethod = "")
    PeerSignals peers(SqlStore store, EventLog log) {
        return new PeerSignals(store, log);
    }

    @Bean
    Background listeningToPeers(PeerSignals peers, QuerySide queries) {
        return new Background(() -> peers.start(queries));
    }

    @Bean
    Background watchingProjections(ProjectionWatch watch) {
        return new Background(watch::start);
    }
}
