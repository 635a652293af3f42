package dev.bursar.core.command.store;

import dev.bursar.core.log.Mark;
import java.time.Instant;

/**
 * The end of the log.
 *
 * @param hash the chain's, in hex
 * @param accessPosition the last event that changed who may do or read what
 * @param commits counts every commit, those that stored rows but no event too
 */
public record Head(long position, String hash, Instant time, long accessPosition, long commits) {
    public Mark mark() {
        return new Mark(position, hash);
    }
}
