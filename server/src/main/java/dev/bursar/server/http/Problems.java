package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.InternalError;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.NotFound;
import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.StoreUnavailable;

import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Json;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.transaction.TransactionException;

/** Answers a failure as an RFC 9457 problem. */
public final class Problems {
    public static final String MEDIA_TYPE = "application/problem+json";

    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    private Problems() {}

    public static Refusal refusalFor(RuntimeException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof RequestRejectedException) {
            return new Refusal(
                    MalformedRequest,
                    "The request's method, path or headers hold something that is not allowed there.");
        }
        if (failure instanceof DataAccessException || failure instanceof TransactionException) {
            LOG.warn("The store failed a read: {}", failure.toString());
            return new Refusal(StoreUnavailable, "The store is not answering. Try again shortly.");
        }
        LOG.error("A request failed", failure);
        return new Refusal(InternalError, "The request met a fault in Bursar. The server's log has the cause.");
    }

    /** For what the container or the framework refused before any route saw it. */
    static Refusal refusalFor(int status) {
        return switch (status) {
            case 404, 405 -> new Refusal(NotFound, "There is no such route. /v3/api-docs lists them.");
            case 406 -> new Refusal(MalformedRequest, "This route has nothing of the types that Accept names.");
            case 500 ->
                new Refusal(InternalError, "The request met a fault in Bursar. The server's log has the cause.");
            case 503 -> new Refusal(Overloaded, "The server is not taking requests. Try again shortly.");
            default ->
                new Refusal(
                        MalformedRequest, "The request is not well-formed HTTP, or its line or headers are too long.");
        };
    }

    public static void write(HttpServletResponse response, RuntimeException failure) throws IOException {
        write(response, Problem.of(refusalFor(failure)));
    }

    public static void write(HttpServletResponse response, Problem problem) throws IOException {
        if (response.isCommitted()) {
            // The client has left, or has part of a reply, which it will find to be no whole JSON.
            return;
        }
        response.resetBuffer();
        response.setStatus(problem.status());
        response.setContentType(MEDIA_TYPE);
        if (problem.status() == 401) {
            response.setHeader("WWW-Authenticate", "Bearer");
        } else if ((problem.status() == 429 || problem.status() == 503) && !response.containsHeader("Retry-After")) {
            response.setHeader("Retry-After", "1");
        }
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(problem));
    }
}
