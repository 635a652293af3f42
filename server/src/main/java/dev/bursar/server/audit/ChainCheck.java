package dev.bursar.server.audit;

import static dev.bursar.server.audit.Verdict.Check.chain;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.command.store.HashChain;
import dev.bursar.core.command.store.Head;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Sha256;
import dev.bursar.server.audit.StoredEvents.StoredEvent;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Recomputes each hash from the stored one before it, so that every break is named and not only the first. */
final class ChainCheck {
    private final EventCatalog events;
    private final AuditFindings findings;
    private final MessageDigest digest = Sha256.digest();
    private long position;
    private byte[] hash = HexFormat.of().parseHex(HashChain.START);

    ChainCheck(EventCatalog events, AuditFindings findings) {
        this.events = events;
        this.findings = findings;
    }

    /** Takes the next row, and returns its event if the line still is one. */
    @Nullable
    LoggedEvent add(StoredEvent row) {
        if (row.position() < 1) {
            findings.at(chain, row.position(), "An event is stored before the start of the log.");
            return null;
        }
        if (row.position() != position + 1) {
            missingUpTo(row.position() - 1);
        } else {
            digest.update(hash);
            if (!Arrays.equals(digest.digest(row.line()), row.hash())) {
                findings.at(chain, row.position(), "The stored hash is not that of this line and the hash before it.");
            }
        }
        position = row.position();
        hash = row.hash();
        return read(row);
    }

    void endAt(Head head) {
        if (position < head.position()) {
            missingUpTo(head.position());
        } else if (!HexFormat.of().formatHex(hash).equals(head.hash())) {
            findings.at(chain, head.position(), "The head of the log has a hash other than its last event's.");
        }
    }

    private @Nullable LoggedEvent read(StoredEvent row) {
        LoggedEvent event;
        try {
            event = CloudEvents.read(row.line(), events);
        } catch (RuntimeException unreadable) {
            findings.at(chain, row.position(), "The line cannot be read as an event.");
            return null;
        }
        if (event.position() != row.position()) {
            findings.at(chain, row.position(), "The line is that of position " + event.position() + ".");
        } else if (!event.line().type().equals(row.type())
                || !event.stamp().source().equals(row.source())) {
            findings.at(chain, row.position(), "The event is filed under a type or source other than its line's.");
        }
        return event;
    }

    private void missingUpTo(long last) {
        long first = position + 1;
        findings.at(
                chain,
                first,
                first == last ? "The event is missing." : "The events from here to " + last + " are missing.");
    }
}
