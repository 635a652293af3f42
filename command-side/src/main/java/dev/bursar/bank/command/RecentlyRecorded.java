package dev.bursar.bank.command;

import dev.bursar.bank.api.BankEntryId;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.command.BookedReceipts;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The latest events of one kind and amount, oldest first. */
record RecentlyRecorded(List<Recorded> events) {
    static final RecentlyRecorded NONE = new RecentlyRecorded(List.of());

    private static final int MOST_KEPT = 64;

    /** The entry is that of a bank's credit. */
    record Recorded(long position, Instant time, @Nullable BankEntryId entry) {}

    Stream<Recorded> within14DaysOf(Instant now) {
        return events.stream().filter(event -> !event.time().isBefore(now.minus(BookedReceipts.WINDOW)));
    }

    RecentlyRecorded with(Stamp stamp, @Nullable BankEntryId entry) {
        List<Recorded> all = Stream.concat(
                        within14DaysOf(stamp.time()), Stream.of(new Recorded(stamp.position(), stamp.time(), entry)))
                .toList();
        return new RecentlyRecorded(all.subList(Math.max(0, all.size() - MOST_KEPT), all.size()));
    }
}
