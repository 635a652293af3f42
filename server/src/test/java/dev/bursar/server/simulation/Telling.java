package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.CATALOG;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Shape;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One story under way. */
final class Telling {
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:(\\d+)%|now\\+(\\d+)|([a-zA-Z]+))");
    private static final Pattern JSON_VALUE = Pattern.compile("[\\[{].*|\\d+|true|false");

    private final Story story;
    private final Cast cast;
    private final Values values;
    private final News news;
    private int told;

    Telling(Story story, Cast cast, Values values, News news) {
        this.story = story;
        this.cast = cast;
        this.values = values;
        this.news = news;
    }

    Story.Pace pace() {
        return story.pace();
    }

    boolean isOver() {
        return told == story.lines().size();
    }

    Order next() {
        return read(story.lines().get(told++));
    }

    /** One of the story's lines out of turn, with its amounts and other numbers drawn anew. */
    Order echo() {
        Order order = read(values.pick(story.lines()));
        ObjectNode body = ((ObjectNode) order.body()).removeIf(JsonNode::isNumber);
        return new Order(order.sender(), order.path(), values.complete(body, fieldsOf(order.path()), 0.3, cast));
    }

    /** Any command at all, aimed at this story's parties and things. */
    Order intrusion(CommandRoute route) {
        String path = route.post().path();
        if (route.hasIdInPath()) {
            path = path.replace(
                    "{id}", values.id(((Shape.Scalar) route.shape().field("id").shape()).type(), cast));
        }
        String party = values.pick(cast.parties());
        String sender = values.pick(
                List.of(party, route.isOpenToAdmin() ? "admin" : cast.parties().get(0)));
        return new Order(sender, path, values.complete(Json.MAPPER.createObjectNode(), route.bodyFields(), 0.4, cast));
    }

    private Order read(String line) {
        String[] words = VARIABLE.matcher(line).replaceAll(this::valueOf).split(" ", -1);
        ObjectNode body = Json.MAPPER.createObjectNode();
        for (int i = 2; i < words.length; i++) {
            String[] field = words[i].split("=", 2);
            if (JSON_VALUE.matcher(field[1]).matches()) {
                body.set(field[0], Json.MAPPER.readTree(field[1].replace('\'', '"')));
            } else {
                body.put(field[0], field[1]);
            }
        }
        return new Order(words[0], words[1], values.complete(body, fieldsOf(words[1]), 0, cast));
    }

    private static List<Shape.Field> fieldsOf(String path) {
        return CATALOG.commands().match("/v1" + path).route().bodyFields();
    }

    private String valueOf(MatchResult variable) {
        if (variable.group(1) != null) {
            return Long.toString(cast.amount() * Long.parseLong(variable.group(1)) / 100);
        }
        if (variable.group(2) != null) {
            return news.now().plusSeconds(Long.parseLong(variable.group(2))).toString();
        }
        String name = variable.group(3);
        return switch (name) {
            case "a", "b", "c", "d" -> cast.parties().get(name.charAt(0) - 'a');
            case "id" -> cast.id();
            case "era" -> cast.era();
            case "asset" -> cast.asset();
            case "position" -> Long.toString(news.position());
            case "reversible" -> Long.toString(news.reversible());
            case "entry" -> news.bank().lastUnmatched().entry();
            case "size" -> news.bank().lastUnmatched().size().toString();
            case "rest" ->
                news.bank().lastUnmatched().size().minus(Amount.of(1)).toString();
            case "matched" -> news.bank().lastMatched();
            default -> news.latest(name);
        };
    }
}
