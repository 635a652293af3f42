package dev.bursar.tipjar.audit;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import dev.bursar.server.audit.Invariant;
import dev.bursar.server.audit.Liabilities;
import dev.bursar.server.audit.Scratch;
import dev.bursar.tipjar.api.JarEvent.JarEmptied;
import dev.bursar.tipjar.api.JarEvent.JarTipped;
import dev.bursar.tipjar.api.JarId;
import org.springframework.stereotype.Component;

/** A jar holds its tips, less what was taken out. */
@Component
final class JarInvariant implements Invariant {
    @Override
    public void on(Event event, Stamp stamp, Scratch scratch, Liabilities liabilities) {
        if (event instanceof JarTipped e) {
            liabilities.add(new JarId(stamp.sourceId()), e.asset(), e.amount());
        } else if (event instanceof JarEmptied e) {
            liabilities.add(new JarId(stamp.sourceId()), e.asset(), e.amount().negate());
        }
    }
}
