package dev.bursar.server.http;

import java.util.Map;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.actuate.autoconfigure.web.server.ConditionalOnManagementPort;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementPortType;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.contributor.Status;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Mends two things that Spring Boot does once the actuator has a port of its own. */
@RestController
@ConditionalOnManagementPort(ManagementPortType.DIFFERENT)
final class ManagementPort {
    private final HealthEndpoint health;

    ManagementPort(HealthEndpoint health) {
        this.health = health;
    }

    /** It would open that port on every interface, though the metrics there need no key. */
    @Bean
    static BeanFactoryPostProcessor managementOnTheServersAddress(ConfigurableEnvironment environment) {
        return beans -> environment
                .getPropertySources()
                .addLast(new MapPropertySource(
                        "managementAddress", Map.of("management.server.address", "${server.address}")));
    }

    /** It would take health off the API's port, where clients and load balancers look for it. */
    @GetMapping("/actuator/health")
    ResponseEntity<Status> health() {
        Status status = health.health().getStatus();
        boolean down = status.equals(Status.DOWN) || status.equals(Status.OUT_OF_SERVICE);
        return ResponseEntity.status(down ? 503 : 200).body(status);
    }
}
