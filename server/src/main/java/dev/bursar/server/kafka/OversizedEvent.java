package dev.bursar.server.kafka;

/** The broker or the producer has refused this very event for its size. */
final class OversizedEvent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long position;

    OversizedEvent(long position, Exception refusal) {
        super(refusal.getMessage());
        this.position = position;
    }

    long position() {
        return position;
    }
}
