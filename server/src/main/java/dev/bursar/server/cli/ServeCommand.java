package dev.bursar.server.cli;

import dev.bursar.server.ServerApplication;
import dev.bursar.server.store.AdminKey;
import dev.bursar.server.support.Failure;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementPortType;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import picocli.CommandLine;

@CommandLine.Command(name = "serve", description = "Runs the server.", footer = StoreOptions.HELP)
final class ServeCommand extends StoreOptions implements Runnable {
    private static final String MANAGEMENT_PORT = "management.server.port";

    @Override
    public void run() {
        ConfigurableApplicationContext server = start(new SpringApplication(ServerApplication.class), options());
        String address = address(server.getEnvironment());
        System.out.println(
                "Bursar is serving at " + address + ", with its API at " + address + "/swagger-ui/index.html");
        System.out.println(server.getBean(AdminKey.class).whereabouts());
    }

    static ConfigurableApplicationContext start(SpringApplication server, String... options) {
        VitalThreads.watch();
        AtomicReference<String> managementPort = new AtomicReference<>("");

        server.addInitializers(context -> managementPort.set(
                ManagementPortType.get(context.getEnvironment()) == ManagementPortType.DIFFERENT
                        ? context.getEnvironment().getProperty(MANAGEMENT_PORT, "")
                        : ""));
        try {
            return server.run(options);
        } catch (RuntimeException e) {
            PortInUseException.ifCausedBy(e, PortInUseException.class, taken -> {
                String port = Integer.toString(taken.getPort());
                throw new Failure(
                        "Port %s is already in use. Stop what is using it, or choose another with --%s."
                                .formatted(port, port.equals(managementPort.get()) ? MANAGEMENT_PORT : "server.port"),
                        e);
            });
            throw e;
        }
    }

    static String address(Environment settings) {
        String host = settings.getRequiredProperty("server.address");
        boolean tls = Stream.of("bundle", "key-store", "certificate")
                .anyMatch(name -> settings.containsProperty("server.ssl." + name));
        return (tls ? "https://" : "http://")
                + (host.contains(":") ? '[' + host + ']' : host)
                + ':'
                + settings.getProperty("local.server.port");
    }
}
