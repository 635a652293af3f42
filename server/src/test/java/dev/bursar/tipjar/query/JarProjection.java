package dev.bursar.tipjar.query;

import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.tipjar.api.JarEvent.JarOpened;
import dev.bursar.tipjar.api.JarEvent.JarTipped;
import dev.bursar.tipjar.api.JarId;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(JarReadModel.NAME)
record JarProjection(Rows rows) {
    @EventHandler
    void on(JarOpened event, Stamp stamp) {
        rows.put(new JarRow(new JarId(stamp.sourceId()), stamp.position(), event.keeper(), event.asset(), 0));
    }

    @EventHandler
    void on(JarTipped event, Stamp stamp) {
        JarRow jar = rows.get(JarRow.class, stamp.sourceId());
        rows.put(new JarRow(jar.id(), jar.position(), jar.keeper(), jar.asset(), jar.tips() + 1));
    }
}
