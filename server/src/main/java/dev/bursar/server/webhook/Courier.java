package dev.bursar.server.webhook;

import dev.bursar.core.api.Refusal;
import dev.bursar.webhook.api.Destinations;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.hc.client5.http.async.methods.SimpleRequestBuilder;
import org.apache.hc.client5.http.async.methods.SimpleRequestProducer;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.config.TlsConfig;
import org.apache.hc.client5.http.impl.DefaultSchemePortResolver;
import org.apache.hc.client5.http.impl.async.CloseableHttpAsyncClient;
import org.apache.hc.client5.http.impl.async.HttpAsyncClients;
import org.apache.hc.client5.http.impl.nio.PoolingAsyncClientConnectionManager;
import org.apache.hc.client5.http.impl.nio.PoolingAsyncClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.apache.hc.core5.concurrent.FutureCallback;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http2.HttpVersionPolicy;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.reactor.IOReactorConfig;
import org.apache.hc.core5.util.Timeout;

/** Posts without blocking its caller, within a deadline, and with no proxy, redirect, cookie or retry. */
final class Courier implements AutoCloseable {
    static final int MOST_IN_FLIGHT = 1_024;

    /** More than one party has webhooks, so that its slow name server cannot take them all. */
    private static final int MOST_LOOKUPS = 128;

    private static final ContentType CLOUD_EVENT = ContentType.create("application/cloudevents+json");
    private static final String EXCHANGE = "bursar.exchange";

    private final Destinations destinations;
    private final Duration deadline;
    private final CloseableHttpAsyncClient client;

    /** The client looks a name up on the thread that starts the request. */
    private final ThreadPoolExecutor dialling = new ThreadPoolExecutor(
            MOST_LOOKUPS,
            MOST_LOOKUPS,
            5,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_IN_FLIGHT),
            new DefaultThreadFactory("bursar-webhook-dial", true));

    Courier(Destinations destinations, Duration deadline) {
        this.destinations = destinations;
        this.deadline = deadline;
        dialling.allowCoreThreadTimeOut(true);
        client = HttpAsyncClients.custom()
                .setConnectionManager(connections(destinations, Timeout.of(deadline)))
                .setRoutePlanner(new DefaultRoutePlanner(DefaultSchemePortResolver.INSTANCE))
                .setIOReactorConfig(IOReactorConfig.custom().setIoThreadCount(2).build())
                .setHttp1Config(Http1Config.custom()
                        .setMaxHeaderCount(64)
                        .setMaxLineLength(8 << 10)
                        .build())
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setAuthenticationEnabled(false)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                .setUserAgent("Bursar")
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .evictIdleConnections(Timeout.ofSeconds(30))
                .addExecInterceptorFirst("hang-up", (request, body, scope, chain, callback) -> {
                    // The client's own timeouts measure silence, which an endpoint that drips bytes never reaches.
                    CompletableFuture<?> exchange = (CompletableFuture<?>) scope.clientContext.getAttribute(EXCHANGE);
                    var unused = exchange.whenComplete((done, failure) -> {
                        if (failure != null) {
                            scope.execRuntime.discardEndpoint();
                        }
                    });
                    chain.proceed(request, body, scope, callback);
                })
                .build();
        client.start();
    }

    private static PoolingAsyncClientConnectionManager connections(Destinations destinations, Timeout timeout) {
        return PoolingAsyncClientConnectionManagerBuilder.create()
                .setDnsResolver(new GuardedResolver(destinations))
                .setPoolConcurrencyPolicy(PoolConcurrencyPolicy.LAX)
                .setMaxConnPerRoute(MOST_IN_FLIGHT)
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(timeout)
                        .setSocketTimeout(timeout)
                        .build())
                .setDefaultTlsConfig(TlsConfig.custom()
                        .setVersionPolicy(HttpVersionPolicy.FORCE_HTTP_1)
                        .setHandshakeTimeout(timeout)
                        .build())
                .build();
    }

    /** Hands over one receipt, on any thread, by the deadline. */
    void post(String url, Map<String, String> headers, byte[] body, Consumer<Receipt> then) {
        StatusReader answer = new StatusReader();
        CompletableFuture<Boolean> exchange = new CompletableFuture<>();
        var unused = exchange.orTimeout(deadline.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((done, failure) -> then.accept(answer.receipt(failure)));
        try {
            // Judged again, since the host may have left the allowed ones.
            SimpleRequestBuilder request =
                    SimpleRequestBuilder.post(destinations.requireAllowed(url)).setBody(body, CLOUD_EVENT);
            headers.forEach(request::setHeader);
            dialling.execute(() -> start(request, answer, exchange));
        } catch (Refusal | RejectedExecutionException | IllegalArgumentException e) {
            exchange.completeExceptionally(e);
        }
    }

    private void start(SimpleRequestBuilder request, StatusReader answer, CompletableFuture<Boolean> exchange) {
        if (exchange.isDone()) {
            return;
        }
        HttpClientContext context = HttpClientContext.create();
        context.setAttribute(EXCHANGE, exchange);
        var unused = client.execute(
                SimpleRequestProducer.create(request.build()), answer, context, new Completing(exchange));
    }

    private record Completing(CompletableFuture<Boolean> exchange) implements FutureCallback<Boolean> {
        @Override
        public void completed(Boolean done) {
            exchange.complete(done);
        }

        @Override
        public void failed(Exception failure) {
            exchange.completeExceptionally(failure);
        }

        @Override
        public void cancelled() {
            exchange.cancel(false);
        }
    }

    @Override
    public void close() {
        dialling.shutdownNow();
        client.initiateShutdown();
        try {
            // Closed at once, even an idle client logs an error. Closed gracefully, a busy one takes 5 s.
            client.awaitShutdown(Timeout.ofMilliseconds(500));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        client.close(CloseMode.IMMEDIATE);
    }
}
