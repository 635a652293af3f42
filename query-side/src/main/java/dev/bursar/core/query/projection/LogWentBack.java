package dev.bursar.core.query.projection;

/** Has Axon open the stream anew from where the store says that the read model stands. The model has not failed. */
final class LogWentBack extends RuntimeException {
    private static final long serialVersionUID = 1;

    LogWentBack() {
        super("The store has lost events that this node knew", null, false, false);
    }
}
