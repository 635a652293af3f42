package dev.bursar.core.query;

import dev.bursar.core.log.ReadModelNames;
import java.util.List;
import org.springframework.stereotype.Component;

/** Every read model. */
@Component
public record ReadModels(List<ReadModel> all) implements ReadModelNames {
    @Override
    public List<String> names() {
        return all.stream().map(ReadModel::name).toList();
    }
}
