package dev.bursar.server.http;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.NotFound;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.log.EventLog;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.security.Bearer;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Answers all of {@code /v1}, ahead of Spring's filters and dispatcher. The catalog does the routing and the binding,
 * so they would add nothing to a command but cost.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class ApiFilter extends HttpFilter {
    private static final long serialVersionUID = 1;
    private static final List<String> UNTIDY = List.of("//", ";", "/.", "/%2e", "/%2E");

    private interface Answer {
        void write() throws IOException;
    }

    private final transient Bearer bearer;
    private final transient RateLimit rateLimit;
    private final transient Bodies bodies;
    private final transient EventLog log;
    private final transient CommandEndpoint commands;
    private final transient QueryEndpoint queries;
    private final transient Map<String, Routes<Endpoint>> endpointsByMethod;

    ApiFilter(
            Bearer bearer,
            RateLimit rateLimit,
            Bodies bodies,
            Books books,
            CommandEndpoint commands,
            QueryEndpoint queries,
            List<Endpoint> endpoints) {
        this.bearer = bearer;
        this.rateLimit = rateLimit;
        this.bodies = bodies;
        this.log = books.log();
        this.commands = commands;
        this.queries = queries;
        this.endpointsByMethod = endpoints.stream()
                .collect(Collectors.groupingBy(
                        endpoint -> endpoint.spec().method(),
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                some -> new Routes<>(
                                        some, endpoint -> endpoint.spec().path()))));
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain others)
            throws IOException, ServletException {
        if (!Requests.path(request).startsWith("/v1/")) {
            others.doFilter(request, response);
            return;
        }
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        answer(response, () -> {
            Credential credential = bearer.authenticate(request);
            response.setHeader(Replies.POSITION, Long.toString(log.head()));
            rateLimit.admit(credential.party(), response);
            route(credential, request, response);
        });
    }

    private static void answer(HttpServletResponse response, Answer answer) throws IOException {
        try {
            answer.write();
        } catch (UncheckedIOException clientLeft) {
            throw requireNonNull(clientLeft.getCause());
        } catch (RuntimeException failure) {
            Problems.write(response, failure);
        }
    }

    private void route(Credential credential, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        // The container would tidy these away, so that a proxy and this server might see different routes.
        for (String untidy : UNTIDY) {
            require(
                    !request.getRequestURI().contains(untidy),
                    MalformedRequest,
                    "A path may hold no empty or dot segment, and no semicolon.");
        }
        String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
        Routes<Endpoint> endpoints = endpointsByMethod.get(method);
        Routes.Match<Endpoint> endpoint = endpoints == null ? null : endpoints.match(Requests.path(request));
        if (endpoint != null) {
            EndpointScopes.requireAllowed(credential.scopes(), endpoint, request);
            Answer served = () -> endpoint.route().serve(credential, request, response);
            if (method.equals("POST")) {
                int limit = endpoint.route().spec().file() == null ? Bodies.COMMAND_BYTES : Bodies.FILE_BYTES;
                afterBody(limit, credential, request, response, served);
            } else {
                served.write();
            }
        } else if (method.equals("POST")) {
            int limit = Requests.path(request).equals("/v1/batch") ? Bodies.BATCH_BYTES : Bodies.COMMAND_BYTES;
            afterBody(limit, credential, request, response, () -> commands.command(credential, request, response));
        } else if (!method.equals("GET")) {
            throw new Refusal(NotFound, "Commands are sent with POST, and queries with GET. /v3/api-docs lists them.");

        } else {
            queries.query(
                    credential,
                    Requests.path(request),
                    Requests.parameters(request),
                    Requests.readAs(request),
                    response);
        }
    }

    private void afterBody(
            int limit, Credential credential, HttpServletRequest request, HttpServletResponse response, Answer answer)
            throws IOException {
        if (Bodies.isHere(request, limit)) {
            answer.write();
            return;
        }
        bodies.await(request, limit, credential.party(), new Bodies.Receiver() {
            @Override
            public void resume(AsyncContext waiting) throws IOException {
                answer(response, answer);
                waiting.complete();
            }

            @Override
            public void refuse(Refusal refusal) throws IOException {
                Problems.write(response, refusal);
            }
        });
    }
}
