package dev.bursar.core.console.screen;

import java.util.List;
import java.util.stream.Stream;

public record Tasks(List<Task> all) implements Part {
    @Override
    public Stream<Action> actions() {
        return all.stream().flatMap(task -> Stream.ofNullable(task.action()));
    }

    @Override
    public boolean isEmpty() {
        return all.isEmpty();
    }
}
