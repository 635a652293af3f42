package dev.bursar.server.audit;

import static dev.bursar.server.audit.Verdict.Check.chain;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.catalog.PersonalFields;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.support.Progress;
import java.util.List;
import org.h2.mvstore.MVStoreException;
import org.springframework.stereotype.Component;

/** Checks a store against its log. It only reads, needs neither side to run, and is in no writer's way. */
@Component
public final class Verifier {
    private final Catalog catalog;
    private final List<Invariant> invariants;

    Verifier(Catalog catalog, List<Invariant> invariants) {
        this.catalog = catalog;
        this.invariants = invariants;
    }

    public Verdict verify(SqlStore store, Progress progress) {
        store.requireKeys();
        try (Scratch scratch = new Scratch()) {
            return check(
                    store,
                    AuditSnapshot.take(store.dataSource(), store.dialect(), scratch, progress),
                    scratch,
                    progress);
        } catch (MVStoreException e) {
            throw new Refusal(
                    CommonError.StoreUnavailable,
                    "The temporary file for verifying failed. See that java.io.tmpdir has room.");
        }
    }

    private Verdict check(SqlStore store, AuditSnapshot snapshot, Scratch scratch, Progress progress) {
        long end = snapshot.head().position();
        AuditFindings findings = new AuditFindings();
        ChainCheck links = new ChainCheck(catalog.events(), findings);
        SealCheck seals = new SealCheck(store, new PersonalFields(catalog.commands()), findings);
        Replay replay = new Replay(invariants, catalog.accounts(), scratch, findings);

        progress.begin("Replaying the log", end);
        new StoredEvents(store.dataSource()).forEach(Long.MIN_VALUE, end, row -> {
            snapshot.sides().forEach(side -> side.compareIfBefore(row.position(), replay.balances(), findings));
            LoggedEvent event = links.add(row);
            if (event != null) {
                replay.apply(row.position(), event);
                seals.check(event);
            }
            scratch.spill();
            progress.reach(row.position());
        });
        links.endAt(snapshot.head());
        snapshot.pastHead()
                .ifPresent(position -> findings.at(chain, position, "An event is stored past the head of the log."));

        progress.begin("Comparing", Progress.UNKNOWN);
        snapshot.sides().forEach(side -> side.compareIfBefore(Long.MAX_VALUE, replay.balances(), findings));
        replay.checkContracts();
        return findings.verdict(end);
    }
}
