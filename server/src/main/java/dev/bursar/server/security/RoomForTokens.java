package dev.bursar.server.security;

import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Widens the limit on a request's headers, but only where tokens are taken: every open request holds a buffer that large. */
@Component
final class RoomForTokens implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
    /** Entra names up to 200 groups in a token, which then takes about 12 KiB. */
    private static final int HEADER_BYTES = 14 << 10;

    private final Environment environment;

    RoomForTokens(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void customize(ConfigurableTomcatWebServerFactory tomcat) {
        if (OidcSettings.from(environment) != null
                && !environment.containsProperty("server.max-http-request-header-size")) {
            tomcat.addConnectorCustomizers(connector -> ((AbstractHttp11Protocol<?>) connector.getProtocolHandler())
                    .setMaxHttpRequestHeaderSize(HEADER_BYTES));
        }
    }
}
