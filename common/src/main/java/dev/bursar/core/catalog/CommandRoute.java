package dev.bursar.core.catalog;

import static dev.bursar.core.api.Who.ADMIN;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Post;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the catalog knows of one command. */
public record CommandRoute(
        Product product, Class<? extends Command> type, Post post, Shape.Struct shape, List<Shape.Field> bodyFields) {
    static CommandRoute of(Product product, Class<? extends Command> type) {
        Post post = type.getAnnotation(Post.class);
        Shape.Struct shape = Shape.of(type);
        List<Shape.Field> body = shape.fields().stream()
                .filter(field ->
                        field.implied() == null && !(hasId(post) && field.name().equals("id")))
                .toList();
        return new CommandRoute(product, type, post, shape, body);
    }

    private static boolean hasId(Post post) {
        return post.path().contains("{id}");
    }

    public String name() {
        return type.getSimpleName();
    }

    public boolean creates() {
        return post.path().lastIndexOf('/') == 0;
    }

    public boolean hasIdInPath() {
        return hasId(post);
    }

    public String whoInWords() {
        return Stream.concat(
                        Arrays.stream(post.relations()),
                        Arrays.stream(post.who()).map(who -> who.name().toLowerCase(Locale.ROOT)))
                .collect(joining(", "));
    }

    public boolean isOpenToAdmin() {
        return Arrays.stream(post.who()).anyMatch(who -> who == ADMIN || who.role() != null);
    }
}
