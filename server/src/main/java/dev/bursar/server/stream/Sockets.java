package dev.bursar.server.stream;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What Tomcat must be told, so that a reader that has stalled holds little memory and no thread. */
@Configuration(proxyBeanMethods = false)
class Sockets {
    private static final String HANG_UP = Sockets.class.getName() + ".hangUp";

    /** Left to itself, Linux would queue up to 4 MiB for each reader. */
    private static final int SEND_BUFFER_BYTES = 256 << 10;

    @Bean
    static WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> socketsForStreams() {
        return factory -> {
            factory.addConnectorCustomizers(
                    connector -> connector.setProperty("socket.txBufSize", Integer.toString(SEND_BUFFER_BYTES)));
            factory.addEngineValves(new HangUpValve());
        };
    }

    /** Drops the connection with its unsent bytes. The servlet API can only end a reply by waiting to send them. */
    static Runnable hangUp(HttpServletRequest request) {
        return (Runnable) requireNonNull(request.getAttribute(HANG_UP));
    }

    private static final class HangUpValve extends ValveBase {
        HangUpValve() {
            super(true);
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            Runnable hangUp = () -> response.getCoyoteResponse().action(ActionCode.CLOSE_NOW, null);
            request.setAttribute(HANG_UP, hangUp);
            getNext().invoke(request, response);
        }
    }
}
