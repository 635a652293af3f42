package dev.bursar.server.present;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.present.CallerQueries;
import dev.bursar.core.present.Currency;
import dev.bursar.core.present.Fields;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Any list as a spreadsheet opens it: all its pages, with amounts in major units beside their asset. */
public final class CsvExport {
    public static final String MEDIA_TYPE = "text/csv";

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** An event's line, laid out in columns. */
    private record EventColumns(
            long position,
            Instant time,
            String type,
            String source,
            PartyId actor,
            @Nullable PartyId via,
            Object data) {}

    private final CallerQueries queries;
    private final String path;
    private final Map<String, String> parameters;
    private final List<List<String>> columns = new ArrayList<>();
    private boolean hasMoney;

    public CsvExport(CallerQueries queries, String path, Map<String, String> parameters) {
        this.queries = queries;
        this.path = path;
        this.parameters = parameters;
    }

    public void write(Class<?> itemType, HttpServletResponse response) throws IOException {
        write(itemType, path.substring(path.lastIndexOf('/') + 1), false, response);
    }

    /** The name must be safe in a header. */
    public void write(Class<?> itemType, String name, boolean newestFirst, HttpServletResponse response)
            throws IOException {
        // The first page comes first, so that a refusal is still an ordinary reply.
        Stream<Object> items = queries.all(path, parameters, newestFirst);
        Shape.Struct shape = Shape.of(itemType == CloudEvent.class ? EventColumns.class : itemType);
        addColumns(shape, List.of());
        boolean addsAsset = hasMoney
                && shape.flatFields().stream()
                        .noneMatch(field ->
                                field.type() == AssetId.class && queries.money().namesCurrency(field));

        response.setContentType(MEDIA_TYPE + ";charset=UTF-8");
        response.setHeader("Content-Disposition", "attachment; filename=\"" + name + ".csv\"");
        CSVPrinter out = new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), UTF_8)).append(BYTE_ORDER_MARK),
                CSVFormat.RFC4180);
        out.printRecord(Stream.concat(
                        columns.stream().map(column -> String.join(".", column)),
                        Stream.of("asset").filter(any -> addsAsset))
                .toList());
        items.forEach(item -> print(item, addsAsset, out));
        out.flush();
    }

    private void addColumns(Shape.Struct struct, List<String> above) {
        Set<String> names = struct.flatFields().stream().map(Shape.Field::name).collect(Collectors.toSet());
        for (Shape.Field field : struct.flatFields()) {
            List<String> column =
                    Stream.concat(above.stream(), Stream.of(field.name())).toList();
            if (field.shape() instanceof Shape.Struct part) {
                addColumns(part, column);
            } else {
                columns.add(column);
                hasMoney |= field.type() == Amount.class && queries.money().isMoney(field.name(), names);
            }
        }
    }

    private void print(Object item, boolean addsAsset, CSVPrinter out) {
        Fields row = Fields.of(item instanceof CloudEvent event ? laidOut(event) : item);
        Optional<Currency> currency = queries.currencyOf(row)
                .or(() -> queries.currencyAt(row.find("data") != null ? row.get("source", String.class) : path));
        try {
            for (List<String> column : columns) {
                out.print(cell(column, row, currency));
            }
            if (addsAsset) {
                out.print(currency.map(known -> known.asset().value()).orElse(""));
            }
            out.println();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String cell(List<String> column, Fields record, Optional<Currency> currency) {
        String name = column.get(0);
        Object value = record.find(name);
        if (value == null) {
            return "";
        }
        if (column.size() > 1) {
            return cell(column.subList(1, column.size()), Fields.of(value), currency);
        }
        JsonNode json = inMajorUnits(value, queries.currencyOf(name, record, currency));
        if (value instanceof Number || Currency.wholeNumber(value) != null || value instanceof Bps) {
            return json.asString();
        }
        boolean words = json.isArray() && json.valueStream().allMatch(JsonNode::isValueNode);
        return CsvText.neutralised(
                words
                        ? json.valueStream().map(JsonNode::asString).collect(joining(", "))
                        : json.isValueNode() ? json.asString() : json.toString());
    }

    private JsonNode inMajorUnits(@Nullable Object value, Optional<Currency> currency) {
        BigInteger minor = Currency.wholeNumber(value);
        if (minor != null && currency.isPresent()) {
            return JsonNodeFactory.instance.stringNode(
                    currency.get().major(minor).toPlainString());
        }
        if (value instanceof List<?> items) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(items.stream()
                            .map(item -> inMajorUnits(item, currency))
                            .toList());
        }
        if (value == null || !Fields.isCompound(value)) {
            return value == null ? JsonNodeFactory.instance.nullNode() : Json.MAPPER.valueToTree(value);
        }
        Fields record = Fields.of(value);
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        record.values()
                .forEach(
                        (name, part) -> json.set(name, inMajorUnits(part, queries.currencyOf(name, record, currency))));
        return json;
    }

    private EventColumns laidOut(CloudEvent line) {
        LoggedEvent event =
                CloudEvents.read(line.json().getBytes(UTF_8), queries.catalog().events());
        Stamp stamp = event.stamp();
        return new EventColumns(
                stamp.position(),
                stamp.time(),
                event.line().type(),
                stamp.source(),
                stamp.caller().party(),
                stamp.caller().via(),
                event.data());
    }
}
