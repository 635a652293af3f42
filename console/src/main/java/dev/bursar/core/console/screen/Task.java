package dev.bursar.core.console.screen;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that waits for a party.
 *
 * @param since when it began to wait, by which the newest comes first
 * @param title what waits, in a few words
 * @param detail a sentence on it. For one that is held, why
 * @param path the page that tells more, which the party can read
 * @param heldUntil when it can or must be acted on, in words, if that is not yet
 */
public record Task(
        Instant since,
        String title,
        String detail,
        String path,
        @Nullable Shown amount,
        Tone tone,
        @Nullable Action action,
        @Nullable String heldUntil) {
    /** The most tasks of one kind. For more, one task says that there are more, and leads to their list. */
    public static final int MOST_OF_A_KIND = 10;

    public static Task of(Instant since, String title, String detail, String path) {
        return new Task(since, title, detail, path, null, Tone.GOING, null, null);
    }

    public Task worth(Shown money) {
        return new Task(since, title, detail, path, money, tone, action, heldUntil);
    }

    public Task toned(Tone meaning) {
        return new Task(since, title, detail, path, amount, meaning, action, heldUntil);
    }

    public Task doneBy(Action next) {
        return new Task(since, title, detail, path, amount, tone, next.inRow(), heldUntil);
    }

    public Task heldUntil(Shown when) {
        return new Task(since, title, detail, path, amount, Tone.NEUTRAL, action, "From " + when);
    }

    public Task dueOn(Shown day) {
        return new Task(since, title, detail, path, amount, Tone.NEUTRAL, action, "Due " + day);
    }
}
