package dev.bursar.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Ends the process when a thread dies that nothing would start again. A node that is gone is restarted; a deaf one is not. */
final class VitalThreads implements Thread.UncaughtExceptionHandler {
    static final int EXIT_STATUS = 70;

    /** Ready beforehand, since the heap may be full. */
    private static final byte[] NOTICE =
            "bursar: A vital thread has died, so the node exits. Nothing acknowledged is lost.\n".getBytes(UTF_8);

    private final Runnable exit;

    VitalThreads(Runnable exit) {
        this.exit = exit;
    }

    /** It halts, since an orderly stop needs the very threads and memory that may be gone. */
    static void watch() {
        Thread.setDefaultUncaughtExceptionHandler(
                new VitalThreads(() -> Runtime.getRuntime().halt(EXIT_STATUS)));
    }

    @Override
    public void uncaughtException(Thread thread, Throwable cause) {
        boolean vital = cause instanceof OutOfMemoryError || isVital(thread.getName());
        try {
            System.err.println("The thread " + thread.getName() + " died:");
            cause.printStackTrace(System.err);
        } finally {
            if (vital) {
                System.err.write(NOTICE, 0, NOTICE.length);
                exit.run();
            }
        }
    }

    /** Bursar's own, and the two by which Tomcat takes requests. */
    private static boolean isVital(String name) {
        return name.startsWith("bursar-") || name.endsWith("-Acceptor") || name.endsWith("-Poller");
    }
}
