package dev.bursar.server;

import dev.bursar.server.store.AdminKey;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import picocli.CommandLine;

@CommandLine.Command(name = "serve", description = "Runs the server.", footer = StoreOptions.HELP)
final class Serve extends StoreOptions implements Runnable {

    @Override
    public void run() {
        ConfigurableApplicationContext server = SpringApplication.run(ServerApplication.class, options());
        String address = address(server.getEnvironment());
        System.out.println(
                "Bursar is serving at " + address + ", with its API at " + address + "/swagger-ui/index.html");
        System.out.println(server.getBean(AdminKey.class).whereabouts());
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
