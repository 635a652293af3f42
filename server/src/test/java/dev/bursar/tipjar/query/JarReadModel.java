package dev.bursar.tipjar.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
final class JarReadModel extends ReadModel {
    static final String NAME = "tipjars";

    JarReadModel() {
        super(NAME, 1, List.of(JarRow.class));
    }
}
