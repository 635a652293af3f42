package dev.bursar.server.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bank.api.BankAccountEvent.BankAccountOpened;
import dev.bursar.bank.api.BankAccountEvent.BankBalanceOpened;
import dev.bursar.bank.api.BankAccountEvent.BankStatementBooked;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankEntryEvent.BankEntryBooked;
import dev.bursar.bank.api.BankEntryEvent.BankEntryMatched;
import dev.bursar.bank.api.BankEntryEvent.BankEntryUnmatched;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.bank.api.EntryPart;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.ContractAccounts;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.harness.Declared;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BankReplayTest {
    private static final AssetId EUR = new AssetId("EUR");
    private static final BankAccountId MAIN = new BankAccountId("main");
    private static final BankEntryId ENTRY = MAIN.entry(1);
    private static final LocalDate DAY = LocalDate.of(2030, 1, 1);
    private static final Amount TEN = Amount.of(10);
    private static final Event BOOKED = new BankEntryBooked(
            ENTRY,
            MAIN,
            EUR,
            DAY,
            TEN,
            null,
            null,
            null,
            null,
            false,
            null,
            null,
            null,
            null,
            Posting.of(MAIN.mirror(), MAIN.suspense(), EUR, TEN));
    private static final Event MATCHED = new BankEntryMatched(
            ENTRY,
            List.of(new EntryPart(Account.TREASURY, TEN)),
            null,
            null,
            List.of(),
            List.of(),
            Posting.of(MAIN.suspense(), Account.TREASURY, EUR, TEN));

    @Test
    void soundBooksPass() {
        Event opening = new BankBalanceOpened(TEN, Posting.of(MAIN.mirror(), Account.WORLD, EUR, TEN));
        Event unmatched =
                new BankEntryUnmatched(ENTRY, "Wrong", Posting.of(Account.TREASURY, MAIN.suspense(), EUR, TEN));

        assertThat(faultyAfter(opening, BOOKED, MATCHED, closingAt(20))).isEmpty();
        assertThat(faultyAfter(BOOKED, MATCHED, closingAt(10), unmatched)).isEmpty();
    }

    @Test
    void aMirrorThatDiffersFromTheStatementIsNamed() {
        assertThat(faultyAfter(BOOKED, closingAt(11))).containsExactly("bank:main");
    }

    @Test
    void aSuspenseThatDiffersFromTheUnmatchedEntriesIsNamed() {
        assertThat(faultyAfter(BOOKED, closingAt(10), MATCHED, MATCHED)).containsExactly("suspense:main");
        assertThat(faultyAfter(BOOKED, closingAt(10), MATCHED, new BankEntryUnmatched(ENTRY, "Wrong", List.of())))
                .containsExactly("suspense:main");
    }

    private static Event closingAt(long balance) {
        return new BankStatementBooked(DAY, Amount.ZERO, Amount.of(balance), 1, null);
    }

    private static List<String> faultyAfter(Event... events) {
        List<Event> log = new ArrayList<>(List.of(events));
        log.add(0, new BankAccountOpened(EUR, "Operator", null, null, "42"));
        AuditFindings findings = new AuditFindings();
        try (Scratch scratch = new Scratch()) {
            Replay replay = new Replay(
                    Declared.beans(Invariant.class), Declared.bean(ContractAccounts.class), scratch, findings);
            long position = 0;
            for (Event event : log) {
                Target source = event instanceof BankEntryEvent ? ENTRY : MAIN;
                Stamp stamp = new Stamp(++position, source.source(), Instant.EPOCH, Caller.of(new PartyId("admin")));
                replay.apply(position, new LoggedEvent(stamp, position, event, null));
            }
            replay.checkContracts();
        }
        return findings.verdict(log.size()).problems().stream()
                .map(Verdict.Finding::account)
                .toList();
    }
}
