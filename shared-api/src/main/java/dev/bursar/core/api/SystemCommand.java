package dev.bursar.core.api;

/** A command on the installation itself. */
public interface SystemCommand extends Command {
    @Override
    default Target id() {
        return SystemId.INSTANCE;
    }
}
