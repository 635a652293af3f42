package dev.bursar.server.openapi;

import static dev.bursar.core.api.WhenHalted.EXIT;
import static dev.bursar.server.openapi.Schemas.listOf;
import static dev.bursar.server.openapi.Schemas.object;
import static dev.bursar.server.openapi.Schemas.objectOf;
import static dev.bursar.server.openapi.Schemas.orNull;
import static dev.bursar.server.openapi.Schemas.typed;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Problem;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.catalog.Shapes;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.query.QueryCatalog;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.governance.query.SystemQueries;
import dev.bursar.server.http.Batch;
import dev.bursar.server.http.CommandEndpoint;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.QueryEndpoint;
import dev.bursar.server.http.Replies;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One typed operation for each command and query. */
public final class OpenApi {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])");

    private final Schemas schemas = new Schemas();
    private final ObjectNode paths = object();

    private OpenApi() {}

    public static ObjectNode document(Catalog catalog, QueryCatalog queries, List<Endpoint.Spec> endpoints) {
        OpenApi api = new OpenApi();
        catalog.commands().all().forEach(api::addCommand);
        queries.all().forEach(api::addQuery);
        api.addBatch();
        endpoints.stream().sorted(Comparator.comparing(Endpoint.Spec::path)).forEach(api::addEndpoint);
        new TreeMap<>(catalog.events().byName()).forEach(api::addEvent);

        ObjectNode document = object().put("openapi", "3.1.0");
        document.putObject("info")
                .put("title", "Bursar")
                .put("version", SystemQueries.VERSION)
                .put("description", "Financing contracts on one double-entry ledger.");
        document.putArray("security").addObject().putArray("key");
        document.set("paths", api.paths);
        ObjectNode components = document.putObject("components").set("schemas", api.schemas.components());
        components
                .putObject("securitySchemes")
                .putObject("key")
                .put("type", "http")
                .put("scheme", "bearer");
        return document;
    }

    /** A record's name, in words. */
    public static String title(String name) {
        return name.charAt(0)
                + WORD_START.matcher(name.substring(1)).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    private void addCommand(CommandRoute route) {
        ObjectNode operation = command(route.post().path(), route.name());
        operation.put(
                "description",
                "Open to: " + route.whoInWords()
                        + (route.post().whenHalted() == EXIT ? ". An exit: it works while frozen." : "."));
        if (route.hasIdInPath()) {
            parameter(
                            operation,
                            "id",
                            "path",
                            schemas.of(route.shape().field("id").shape()))
                    .put("required", true);
        }
        if (!route.bodyFields().isEmpty()) {
            body(
                    operation,
                    schemas.named(
                            route.name() + "Request",
                            route.type(),
                            () -> schemas.of(route.bodyFields()).put("additionalProperties", false)));
        }
        Class<?> result = route.post().result();
        ObjectNode reply = result == Void.class || result == JsonNode.class
                ? schemas.named("CommandReply", Void.class, () -> reply(typed("object")))
                : schemas.named(result.getSimpleName() + "Reply", result, () -> reply(schemas.of(Shape.of(result))));
        response(
                operation, "200", route.creates() ? "Nothing changed" : "Done, and on disk", Replies.MEDIA_TYPE, reply);
        if (route.creates()) {
            response(operation, "201", "Created, and on disk", Replies.MEDIA_TYPE, reply);
        }
    }

    private ObjectNode reply(ObjectNode result) {
        return objectOf(
                Map.of(
                        "id",
                        typed("string"),
                        "position",
                        position(),
                        "result",
                        result,
                        "events",
                        listOf(schemas.cloudEvent())),
                "events");
    }

    private void addQuery(QueryRoute route) {
        ObjectNode operation = operation("get", route.get().path(), route.name());
        operation.put("description", "Read by: " + route.get().readers().inWords() + '.');
        parameters(operation, route.type());
        parameters(operation, QueryRequest.Options.class);
        Type item = route.itemType();
        if (item == null) {
            response(operation, "200", "The answer", Replies.MEDIA_TYPE, schemas.of(Shapes.of(route.answer())));
        } else {
            parameters(operation, QueryRequest.ListOptions.class);
            parameters(operation, QueryEndpoint.ListFormat.class);
            response(
                    operation,
                    "200",
                    "A page",
                    Replies.MEDIA_TYPE,
                    schemas.named(
                            ((Class<?>) item).getSimpleName() + "Page",
                            item,
                            () -> objectOf(Map.of(
                                    "items",
                                    listOf(schemas.of(Shapes.of(item))),
                                    "nextCursor",
                                    orNull(typed("string"))))));
        }
    }

    private void addBatch() {
        ObjectNode operation = command("/batch", "RunBatch");
        body(
                operation,
                schemas.named(
                        "BatchRequest",
                        Batch.class,
                        () -> objectOf(
                                Map.of(
                                        "atomic",
                                        typed("boolean").put("default", true),
                                        "commands",
                                        listOf(schemas.of(Shape.of(Batch.BatchCommand.class)))),
                                "atomic")));
        ObjectNode entry = schemas.named(
                "BatchEntry",
                Outcome.class,
                () -> objectOf(Map.of("status", typed("integer")))
                        .put("additionalProperties", true)
                        .put("description", "A command's reply or its problem, with its status."));
        response(
                operation,
                "200",
                "A reply or a problem for each command",
                Replies.MEDIA_TYPE,
                schemas.named(
                        "BatchReply",
                        Batch.class,
                        () -> objectOf(Map.of("position", position(), "replies", listOf(entry)))));
    }

    private void addEndpoint(Endpoint.Spec spec) {
        ObjectNode operation = operation(
                        spec.method().toLowerCase(Locale.ROOT),
                        spec.path(),
                        spec.parameters().getSimpleName())
                .put("description", spec.description());
        parameters(operation, spec.parameters());
        if (spec.options() != null) {
            parameters(operation, spec.options());
        }
        if (spec.file() != null) {
            addFile(operation, spec.file());
        }
        Type answer = spec.answer();
        response(
                operation,
                "200",
                "The answer",
                spec.mediaType(),
                answer == null ? typed("string") : schemas.of(Shapes.of(answer)));
    }

    private void addFile(ObjectNode operation, Endpoint.FileBody file) {
        file.headerOptions()
                .forEach(name -> parameter(operation, name, "query", typed("string"))
                        .put("description", "The header of this column in the file."));
        parameter(
                operation,
                "Idempotency-Key",
                "header",
                typed("string").put("minLength", 1).put("maxLength", 255));
        operation
                .putObject("requestBody")
                .put("required", true)
                .put("description", "A CSV, TSV or xlsx file.")
                .putObject("content")
                .putObject("application/octet-stream")
                .set("schema", typed("string").put("format", "binary"));
        response(operation, "422", "The file has faults", Problems.MEDIA_TYPE, schemas.of(Shape.of(file.rejection())));
    }

    private void addEvent(String type, Class<? extends Event> data) {
        schemas.named(
                data.getSimpleName() + "Event",
                data,
                () -> schemas.of(Shape.of(data).flatFields()).put("x-event-type", type));
    }

    private ObjectNode command(String path, String name) {
        ObjectNode operation = operation("post", path, name);
        parameters(operation, CommandEndpoint.Options.class);
        parameter(
                operation,
                "Idempotency-Key",
                "header",
                typed("string").put("minLength", 1).put("maxLength", 255));
        parameter(operation, "Prefer", "header", typed("string"))
                .put("description", "return=minimal leaves out the events.");
        return operation;
    }

    private ObjectNode operation(String method, String path, String name) {
        ObjectNode operation = paths.withObjectProperty("/v1" + path).putObject(method);
        operation
                .put("operationId", Character.toLowerCase(name.charAt(0)) + name.substring(1))
                .put("summary", title(name));
        operation.putArray("tags").add(path.split("/", -1)[1]);
        parameter(operation, "Bursar-Act-As", "header", typed("string"))
                .put("description", "The customer that an agent acts for.");
        response(operation, "default", "Refused", Problems.MEDIA_TYPE, schemas.of(Shape.of(Problem.class)));
        return operation;
    }

    private void parameters(ObjectNode operation, Class<?> record) {
        for (Shape.Field field : Shape.of(record).fields()) {
            ObjectNode parameter = parameter(
                            operation, field.name(), field.name().equals("id") ? "path" : "query", schemas.of(field))
                    .put("required", field.required());
            if (field.shape() instanceof Shape.ListOf) {
                parameter.put("explode", false);
            }
        }
    }

    private static ObjectNode parameter(ObjectNode operation, String name, String place, ObjectNode schema) {
        return operation
                .withArrayProperty("parameters")
                .addObject()
                .put("name", name)
                .put("in", place)
                .set("schema", schema);
    }

    private static void body(ObjectNode operation, ObjectNode schema) {
        operation
                .putObject("requestBody")
                .put("required", true)
                .putObject("content")
                .putObject(Replies.MEDIA_TYPE)
                .set("schema", schema);
    }

    private static void response(
            ObjectNode operation, String status, String description, String mediaType, ObjectNode schema) {
        operation
                .withObjectProperty("responses")
                .putObject(status)
                .put("description", description)
                .putObject("content")
                .putObject(mediaType)
                .set("schema", schema);
    }

    private static ObjectNode position() {
        return typed("integer").put("format", "int64");
    }
}
