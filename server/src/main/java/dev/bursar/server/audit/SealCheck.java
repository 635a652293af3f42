package dev.bursar.server.audit;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.PersonalFields;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Seal;
import dev.bursar.core.log.Selective;
import dev.bursar.governance.api.ProposalEvent;
import dev.bursar.privacy.api.PrivacyEvent.PersonalDataSealed;
import dev.bursar.privacy.command.PersonalData;
import dev.bursar.server.store.SqlStore;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.core.JacksonException;

/** Checks that each sealed value beside the log is the one that its event sealed, and that none is gone unless it was erased. */
@Selective
final class SealCheck {
    private final PersonalFields fields;
    private final Index<Seal.OfEvent> seals;
    private final SqlStore store;
    private final JdbcTemplate jdbc;
    private final AuditFindings findings;
    private boolean sealing;

    SealCheck(SqlStore store, PersonalFields fields, AuditFindings findings) {
        this.store = store;
        this.fields = fields;
        this.seals = PersonalData.sealsIn(new Indexes(store.rows()));
        this.jdbc = new JdbcTemplate(store.dataSource());
        this.findings = findings;
    }

    void check(LoggedEvent event) {
        sealing |= event.data() instanceof PersonalDataSealed;
        Map<String, String> texts = fields.of(event.data());
        if (texts.isEmpty()) {
            return;
        }
        try {
            Map<String, Seal> kept = Workspace.onCommitted(
                            () -> seals.get(Key.of(event.position()), new Seal.OfEvent(Map.of())))
                    .fields();
            boolean sealed = sealing || fields.areAlwaysSealedIn(event.data());
            if (kept.isEmpty() ? sealed && !mayBeErased(event) : !match(kept, texts)) {
                findings.at(
                        Verdict.Check.seals,
                        event.position(),
                        kept.isEmpty()
                                ? "The sealed values are gone, but were not erased."
                                : "A sealed value is not the one that the event sealed.");
            }
        } catch (JacksonException | Refusal unreadable) {
            // A change of key meanwhile is no fault in the books.
            store.requireKeys();
            findings.at(Verdict.Check.seals, event.position(), "The sealed values cannot be read.");
        }
    }

    private static boolean match(Map<String, Seal> kept, Map<String, String> texts) {
        return kept.keySet().equals(texts.keySet())
                && kept.entrySet().stream().allMatch(field -> field.getValue().matches(texts.get(field.getKey())));
    }

    /** The log as it stands now, since an erasure may come while this runs. A proposal's values may turn out to be anyone's. */
    private boolean mayBeErased(LoggedEvent event) {
        String erasures = "SELECT position FROM event_log WHERE type = 'party_erased' AND position > ?";
        if (fields.areNobodysYetIn(event.data())) {
            String own = "SELECT position FROM event_log WHERE source = ? AND type LIKE '%erased' LIMIT 1";
            return !jdbc.queryForList(own, event.stamp().source()).isEmpty()
                    || !jdbc.queryForList(erasures + " LIMIT 1", event.position())
                            .isEmpty();
        }
        return !(event.data() instanceof ProposalEvent
                        ? jdbc.queryForList(erasures + " LIMIT 1", event.position())
                        : jdbc.queryForList(
                                erasures + " AND source = ? LIMIT 1",
                                event.position(),
                                fields.subjectOf(event.data(), event.stamp()).source()))
                .isEmpty();
    }
}
