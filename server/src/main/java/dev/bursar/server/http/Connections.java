package dev.bursar.server.http;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.CoyoteAdapter;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** What Tomcat must be told, so that a slow or idle client holds little memory and no thread. */
@Configuration(proxyBeanMethods = false)
public class Connections {
    public static final String LIMIT = "server.tomcat.max-connections";

    /** An idle connection or a stream takes 18 KiB, and one that has sent part of its headers about half of this. */
    private static final int HEAP_BYTES_EACH = 128 << 10;

    private static final int MOST = 10_000;

    /** Left to itself, Linux would queue up to 4 MiB for each reader. */
    private static final int SEND_BUFFER_BYTES = 256 << 10;

    @Bean
    static BeanFactoryPostProcessor connectionsThatTheHeapHolds(ConfigurableEnvironment environment) {
        long limit = Math.min(MOST, Runtime.getRuntime().maxMemory() / HEAP_BYTES_EACH);
        return beans ->
                environment.getPropertySources().addLast(new MapPropertySource("connections", Map.of(LIMIT, limit)));
    }

    @Bean
    static TomcatConnectorCustomizer noThreadWaitsForABody() {
        return connector -> {
            connector.setProperty("socket.txBufSize", Integer.toString(SEND_BUFFER_BYTES));
            connector.setProperty("continueResponseTiming", "onRead");
            // Asking for a parameter would wait for a form's body. The console reads its own.
            connector.setParseBodyMethods("");
            connector.addLifecycleListener(event -> {
                if (event.getType().equals(Lifecycle.BEFORE_START_EVENT)) {
                    connector.getProtocolHandler().setAdapter(new ImpatientAdapter(connector));
                }
            });
        };
    }

    @Bean
    static WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> unreadBodies(Bodies bodies) {
        return factory -> factory.addEngineValves(new ExchangeValve(bodies));
    }

    private static final class ExchangeValve extends ValveBase {
        private final Bodies bodies;

        ExchangeValve(Bodies bodies) {
            super(true);
            this.bodies = bodies;
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            if (Exchange.isAttachedTo(request)) {
                // It comes round again, with its body read or given up.
                getNext().invoke(request, response);
                return;
            }
            Exchange exchange = new Exchange(request.getCoyoteRequest());
            exchange.attachTo(request);
            getNext().invoke(request, response);
            if (request.getContext() != null
                    && !request.isAsync()
                    && !exchange.isHandedOver()
                    && exchange.isBodyPending()) {
                bodies.discard(request);
            }
        }
    }

    /** Sees even the requests that Tomcat answers by itself, which pass no valve. */
    private static final class ImpatientAdapter extends CoyoteAdapter {
        ImpatientAdapter(Connector connector) {
            super(connector);
        }

        @Override
        public void service(org.apache.coyote.Request request, org.apache.coyote.Response response) throws Exception {
            super.service(request, response);
            AtomicBoolean goesOn = new AtomicBoolean();
            request.action(ActionCode.ASYNC_IS_ASYNC, goesOn);
            Exchange exchange = new Exchange(request);
            if (!goesOn.get() && exchange.isBodyPending()) {
                exchange.abandonBody();
            }
        }
    }
}
