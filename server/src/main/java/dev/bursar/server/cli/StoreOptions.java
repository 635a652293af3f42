package dev.bursar.server.cli;

import dev.bursar.core.catalog.Binder;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.OwnOptions;
import dev.bursar.server.support.Progress;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine;

/** A command that takes Spring Boot's {@code --name=value} options. A mixin could not catch unknown names. */
abstract class StoreOptions {

    @CommandLine.Unmatched
    private List<String> options = new ArrayList<>();

    static final String HELP = """

            Options are written --name=value, or set in the environment as Spring Boot spells them:
              --bursar.data              the folder of the H2 store and admin.key (./data)
              --spring.datasource.url    PostgreSQL in place of H2; also .username, .password
              --bursar.sandbox           true for a clock that moves only when told (false)
              --bursar.secrets.key-file  holds the key that encrypts secrets; or set BURSAR_SECRETS_KEY
              --server.port              (8080)
              --server.address           (127.0.0.1)
            """;

    final String[] options() {
        for (String option : options) {
            if (!option.matches("(?s)--[\\w.\\[\\]-]+=.*|--debug|--trace")) {
                throw new Failure(
                        "Options are written --name=value, and " + quoteName(option) + " is not. See bursar --help.");
            }
            OwnOptions.requireKnown(option.substring(2).split("[=\\[]", 2)[0]);
        }
        return options.toArray(String[]::new);
    }

    /** What follows the name may be a password or a key. */
    static Object quoteName(String option) {
        return Binder.quote(option.replaceFirst("(?s)([= ]).+", "$1..."));
    }

    /** Hands one bean the store that {@code serve} would open with these options and this environment. */
    final <B, T> T with(Class<B> tool, StoreWork<B, T> work) {
        SpringApplication tools = new SpringApplication(StoreTools.class);
        tools.setWebApplicationType(WebApplicationType.NONE);
        tools.setAdditionalProfiles("quiet");
        try (ConfigurableApplicationContext context = tools.run(options());
                Progress progress = Progress.onTerminal()) {
            return work.run(context.getBean(tool), StoreSettings.from(context.getEnvironment()), progress);
        }
    }

    interface StoreWork<B, T> {
        T run(B tool, StoreSettings settings, Progress progress);
    }
}
