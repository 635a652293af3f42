package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.ScopeMissing;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of its party's rights that a key has. Paths are below {@code /v1}, and may be templates.
 *
 * @param names null for all of them
 */
public record Scopes(@Nullable List<String> names) {
    static final Scopes ALL = new Scopes(null);
    static final String READ = "read";

    public boolean areAll() {
        return names == null;
    }

    public boolean allowQuery(String path) {
        return areAll() || path.equals("/me") || path.equals("/system") || cover(ofQuery(path));
    }

    public boolean allowCommand(String path) {
        return areAll() || cover(ofCommand(path));
    }

    public void requireQuery(String path) {
        if (!allowQuery(path)) {
            throw missing(ofQuery(path));
        }
    }

    public void requireCommand(String path) {
        if (!allowCommand(path)) {
            throw missing(ofCommand(path));
        }
    }

    /** For what may tell of any collection. */
    public void requireRead(String what) {
        require(cover(READ), ScopeMissing, "%s needs the scope read, which this key lacks.", what);
    }

    /** Whether they allow all that this scope does. */
    boolean cover(String scope) {
        if (names == null || names.contains(scope)) {
            return true;
        }
        int colon = scope.indexOf(':');
        return colon > 0
                && (names.contains(scope.substring(0, colon)) || (scope.endsWith(':' + READ) && names.contains(READ)));
    }

    static String collectionOf(String path) {
        int end = path.indexOf('/', 1);
        return path.substring(1, end < 0 ? path.length() : end);
    }

    /** The narrowest scope that allows it. */
    static String ofQuery(String path) {
        return collectionOf(path) + ':' + READ;
    }

    static String ofCommand(String path) {
        int last = path.lastIndexOf('/');
        return collectionOf(path) + ':' + (last == 0 ? "create" : path.substring(last + 1));
    }

    private static Refusal missing(String scope) {
        return new Refusal(ScopeMissing, "This key lacks the scope %s. Use one that has it.", scope);
    }
}
