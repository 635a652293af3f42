package dev.bursar.core.command;

import java.util.concurrent.atomic.AtomicLong;
import org.axonframework.common.IdentifierFactory;

/** Axon's message ids. They are never stored, so a counter spares a secure random number per message. */
public final class CountingIdentifiers extends IdentifierFactory {
    private final AtomicLong last = new AtomicLong();

    @Override
    public String generateIdentifier() {
        return Long.toString(last.incrementAndGet());
    }
}
