package dev.bursar.server;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Refusal;
import org.springframework.boot.context.properties.bind.BindException;

/** Something that stops a command of the command line, said in one line that names the cause and the cure. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String reason) {
        super(reason);
    }

    public Failure(String reason, Throwable cause) {
        super(reason, cause);
    }

    static String explain(Throwable failure) {
        if (failure instanceof Failure) {
            return requireNonNull(failure.getMessage());
        }
        if (failure instanceof Refusal refusal) {
            return refusal.detail();
        }
        Throwable cause = failure.getCause();
        if (failure instanceof BindException setting && cause != null) {
            return "The option --" + setting.getName() + " is wrong: " + explain(cause);
        }
        return cause != null ? explain(cause) : requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
