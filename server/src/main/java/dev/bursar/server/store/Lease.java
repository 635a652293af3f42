package dev.bursar.server.store;

import dev.bursar.core.query.projection.Processors;
import java.time.Duration;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.eventhandling.tokenstore.UnableToClaimTokenException;
import org.axonframework.eventhandling.tokenstore.UnableToInitializeTokenException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Work that one node at a time should do, held as a claim in Axon's token store like a projection. It passes to another
 * node a few seconds after its holder stops renewing it, so for a moment two may do it: the work must bear repeating.
 */
public final class Lease implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Lease.class);
    private static final Duration RENEWAL = Duration.ofSeconds(1);

    private final String name;
    private final TokenStore claims;
    private final TransactionTemplate transactions;
    private final PeriodicJob renewing;
    private volatile long heldUntilNanos = System.nanoTime();

    public Lease(String name, SqlStore store) {
        this.name = "duty " + name;
        this.claims = Processors.claims(store.dataSource(), store.dialect());
        this.transactions = new TransactionTemplate(new JdbcTransactionManager(store.dataSource()));
        this.renewing = PeriodicJob.every(RENEWAL, "bursar-lease-" + name, this::claim);
    }

    public boolean isHeld() {
        return System.nanoTime() - heldUntilNanos < 0;
    }

    private void claim() {
        long asked = System.nanoTime();
        try {
            transactions.executeWithoutResult(transaction -> {
                if (claims.fetchSegments(name).length == 0) {
                    claims.initializeTokenSegments(name, 1);
                }
                claims.fetchToken(name, 0);
            });
            heldUntilNanos = asked + Processors.CLAIM_TIMEOUT.toNanos();
        } catch (UnableToClaimTokenException | UnableToInitializeTokenException another) {
            heldUntilNanos = asked;
        }
    }

    /** Lets another node take over at once. The work must have stopped. */
    @Override
    public void close() {
        renewing.close();
        boolean held = isHeld();
        heldUntilNanos = System.nanoTime();
        if (held) {
            try {
                transactions.executeWithoutResult(transaction -> claims.releaseClaim(name, 0));
            } catch (RuntimeException e) {
                LOG.debug("The {} was not released, and will lapse: {}", name, e.toString());
            }
        }
    }
}
