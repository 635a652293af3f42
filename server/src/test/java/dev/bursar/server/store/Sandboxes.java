package dev.bursar.server.store;

import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.query.projection.Processors;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.books.Opening;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.axonframework.config.EventProcessingConfiguration;
import org.axonframework.eventhandling.TrackingEventProcessor;

/** Opens both sides as a server would, without the web. */
public final class Sandboxes {
    private Sandboxes() {}

    public static BooksContext open(SqlStore store, CommandSide.Caches caches, Object... moreBeans) {
        List<Object> beans = new ArrayList<>(List.of(moreBeans));
        beans.addAll(List.of(caches, LocalBooks.LOOPBACK));
        if (beans.stream().noneMatch(Clock.class::isInstance)) {
            beans.add(Clock.systemUTC());
        }
        BooksContext context = new BooksContext(store, beans.toArray());
        context.getBean(Opening.class).open(true, new AdminKey(Path.of("unused"), LocalBooks.ADMIN_KEY));
        return context;
    }

    /** Not a sandbox, but a store whose time is this clock's. */
    public static BooksContext openOn(Clock wall, SqlStore store, CommandSide.Caches caches, String adminKey) {
        BooksContext context = new BooksContext(store, caches, LocalBooks.LOOPBACK, wall);
        context.getBean(Opening.class).open(false, new AdminKey(Path.of("unused"), adminKey));
        return context;
    }

    public static void stopReadModels(BooksContext context) {
        context.getBeansOfType(Background.class).values().forEach(Background::stop);
        context.getBean(EventProcessingConfiguration.class).eventProcessors().values().stream()
                .map(processor -> Processors.stop((TrackingEventProcessor) processor))
                .toList()
                .forEach(CompletableFuture::join);
    }
}
