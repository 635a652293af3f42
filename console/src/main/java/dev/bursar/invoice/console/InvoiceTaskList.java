package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.InvoiceView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers tasks about invoices, up to a bound for each kind. */
final class InvoiceTaskList {
    private final Visit visit;
    private final List<Task> tasks = new ArrayList<>();

    InvoiceTaskList(Visit visit) {
        this.visit = visit;
    }

    List<Task> all() {
        return tasks;
    }

    void add(Task task) {
        tasks.add(task);
    }

    void each(Lookup<InvoiceView> invoices, String kind, Function<InvoiceReading, @Nullable Task> taskOf) {
        gather(invoices, kind, invoice -> taskOf.apply(new InvoiceReading(visit, invoice)));
    }

    <V> void gather(Lookup<V> list, String kind, Function<V, @Nullable Task> taskOf) {
        List<V> found = list.first(Task.MOST_OF_A_KIND + 1);
        found.stream()
                .limit(Task.MOST_OF_A_KIND)
                .flatMap(view -> Stream.ofNullable(taskOf.apply(view)))
                .forEach(tasks::add);
        if (found.size() > Task.MOST_OF_A_KIND) {
            tasks.add(Task.of(Instant.EPOCH, "There are more " + kind, "Their list has them all.", list.path())
                    .doneBy(list.link("See all")));
        }
    }

    static Task task(InvoiceReading it, String title, String detail, Amount amount) {
        return Task.of(it.lastStep(), title.replace("%s", it.title()), detail, it.path())
                .worth(it.money(amount));
    }

    static Task late(InvoiceReading it, String title) {
        return Task.of(
                        it.invoice().dueDate(),
                        title.replace("%s", it.title()),
                        new InvoiceStory(it).sentence(),
                        it.path())
                .worth(it.money(it.outstanding()))
                .toned(Tone.BAD);
    }
}
