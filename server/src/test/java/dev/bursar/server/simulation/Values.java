package dev.bursar.server.simulation;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.Shape;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Draws values for any shape in the catalog: mostly plausible ones, and now and then one from the edge. */
final class Values {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final List<BigInteger> ODD_AMOUNTS = List.of(
            BigInteger.ZERO, BigInteger.valueOf(-1), BigInteger.TEN.pow(18), Amount.MAX.shiftRight(1), Amount.MAX);
    private static final List<Long> ODD_NUMBERS =
            List.of(0L, -1L, 10_000L, 10_001L, 1_000_000_000L, Long.MAX_VALUE, Long.MIN_VALUE);
    private static final List<String> ODD_TEXTS = List.of("", " ", "'; --", "Ünï \uD83D\uDCB0", "x".repeat(300));
    private static final List<String> ODD_TIMES = List.of("0000-01-01T00:00:00Z", "9999-12-31T23:59:59Z", "soon");

    private final Random random;
    private final News news;

    Values(Random random, News news) {
        this.random = random;
        this.news = news;
    }

    /** Adds the fields that a body must have, and each of the others with this chance. Ids are never left to the server. */
    ObjectNode complete(ObjectNode body, List<Shape.Field> fields, double chance, Cast cast) {
        for (Shape.Field field : fields) {
            if (!body.has(field.name()) && (field.required() || field.generated() || random.nextDouble() < chance)) {
                body.set(field.name(), draw(field.shape(), field.name(), cast));
            }
        }
        return body;
    }

    String id(Class<?> type, Cast cast) {
        return switch (type.getSimpleName()) {
            case "PartyId", "BusinessId", "InvestorId" -> odd() ? "nobody" : pick(cast.parties());
            case "AssetId" -> odd() ? "TIN" : random.nextBoolean() ? cast.asset() : pick(Cast.ASSETS);
            case "PoolId", "MarketId" -> random.nextBoolean() ? cast.era() : cast.id();
            case "RoleId" -> pick(List.of(cast.era(), "oracle", "verifier", "treasurer", "auditor", "agent"));
            case "NotificationId" -> Long.toString(Math.max(1, news.position() - random.nextInt(50)));
            case "BankAccountId" -> odd() ? cast.id() : "giro";
            case "BankEntryId" ->
                random.nextBoolean()
                        ? news.bank().lastUnmatched().entry()
                        : news.bank().lastMatched();
            case "KeyId" -> news.latest("keyId");
            case "Label" -> pick(List.of("x", "y"));
            default -> odd() ? cast.era() : cast.id();
        };
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private JsonNode draw(Shape shape, String name, Cast cast) {
        if (shape instanceof Shape.Struct struct) {
            double chance = Math.min(0.5, 2.0 / struct.fields().size());
            return complete(NODES.objectNode(), struct.fields(), chance, cast);
        }
        if (shape instanceof Shape.ListOf list) {
            ArrayNode items = NODES.arrayNode();
            IntStream.range(0, random.nextInt(4)).forEach(i -> items.add(draw(list.item(), name, cast)));
            return items;
        }
        Shape.Scalar scalar = (Shape.Scalar) shape;
        return switch (scalar.kind()) {
            case ID -> NODES.stringNode(id(scalar.type(), cast));
            case ACCOUNT -> NODES.stringNode(pick(List.of("treasury", "pool:" + cast.era(), "vault:" + cast.id())));
            case AMOUNT, BIG ->
                NODES.stringNode((odd() ? pick(ODD_AMOUNTS) : BigInteger.valueOf(upTo(cast.amount()))).toString());
            case BPS -> NODES.numberNode(odd() ? pick(ODD_NUMBERS).longValue() : upTo(10_000));
            case INTEGER -> NODES.numberNode(integer(name));
            case BOOLEAN -> NODES.booleanNode(random.nextBoolean());
            case TIME ->
                NODES.stringNode(
                        odd()
                                ? pick(ODD_TIMES)
                                : news.now().plusSeconds(upTo(1_000_000) - 100).toString());
            case ENUM ->
                NODES.stringNode(
                        pick(Arrays.asList(scalar.type().getEnumConstants())).toString());
            case TEXT -> NODES.stringNode(odd() ? pick(ODD_TEXTS) : pick(List.of("x", "y", "z")));
            case JSON -> NODES.objectNode();
        };
    }

    private long integer(String name) {
        if (odd()) {
            return pick(ODD_NUMBERS);
        }
        return name.endsWith("econds") ? upTo(3_000_000) : random.nextLong(1, 8);
    }

    /** Small numbers are as likely as large ones, since rounding goes wrong among the small. */
    private long upTo(long most) {
        return random.nextBoolean()
                ? random.nextLong(1, most + 1)
                : (long) Math.pow((double) most, random.nextDouble());
    }

    private boolean odd() {
        return random.nextInt(14) == 0;
    }
}
