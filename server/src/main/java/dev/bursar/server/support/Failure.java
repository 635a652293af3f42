package dev.bursar.server.support;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Refusal;
import java.security.UnrecoverableKeyException;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

/** Something that stops a command of the command line, said in one line that names the cause and the cure. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String reason) {
        super(reason);
    }

    public Failure(String reason, Throwable cause) {
        super(reason, cause);
    }

    public static String explain(Throwable failure) {
        if (failure instanceof Failure) {
            return requireNonNull(failure.getMessage());
        }
        if (failure instanceof Refusal refusal) {
            return refusal.detail();
        }
        if (failure instanceof DataAccessException store) {
            return "The store failed: "
                    + requireNonNullElse(store.getMostSpecificCause().getMessage(), store.getMessage());
        }
        if (isAboutTlsFiles(failure)) {
            return "Cannot read the TLS key (%s). Check its file and its password in the --server.ssl options."
                    .formatted(
                            NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
        }
        Throwable cause = failure.getCause();
        if (failure instanceof BindException setting && cause != null) {
            return "The option --" + setting.getName() + " is wrong: " + explain(cause);
        }
        return cause != null ? explain(cause) : requireNonNullElse(failure.getMessage(), failure.toString());
    }

    /** Spring Boot has no exception type for these. */
    private static boolean isAboutTlsFiles(Throwable failure) {
        StackTraceElement[] trace = failure.getStackTrace();
        return failure instanceof UnrecoverableKeyException
                || (trace.length > 0 && trace[0].getClassName().startsWith(SslBundle.class.getPackageName()));
    }
}
