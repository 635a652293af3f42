package dev.bursar.server.support;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** How far long work has come: a bar on standard error for each stage, or nothing where nobody is watching. */
public final class Progress implements AutoCloseable {
    /** The total of a stage whose size is not known. */
    public static final long UNKNOWN = -1;

    private final boolean shown;
    private @Nullable ProgressBar bar;

    private Progress(boolean shown) {
        this.shown = shown;
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
    public static Progress onTerminal() {
        return new Progress(System.console() != null);
    }

    public static Progress unseen() {
        return new Progress(false);
    }

    /** Ends the stage before it, if there is one. */
    public void begin(String stage, long total) {
        close();
        if (shown) {
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .build();
        }
    }

    public void reach(long done) {
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
