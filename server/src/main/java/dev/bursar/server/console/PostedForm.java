package dev.bursar.server.console;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Refusal;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.apache.tomcat.util.http.Parameters;
import org.jspecify.annotations.Nullable;

/** A request whose body has arrived, with the fields of its form among its parameters. */
final class PostedForm extends HttpServletRequestWrapper {
    private static final int MOST_FIELDS = 10_000;

    private final Map<String, String[]> parameters = new LinkedHashMap<>();

    PostedForm(HttpServletRequest request, byte[] form) {
        super(request);
        Parameters fields = new Parameters();
        fields.setCharset(UTF_8);
        fields.setLimit(MOST_FIELDS);
        try {
            fields.processParameters(form, 0, form.length);
            Collections.list(fields.getParameterNames())
                    .forEach(name -> parameters.put(name, fields.getParameterValues(name)));
            parameters.putAll(request.getParameterMap());
        } catch (InvalidParameterException e) {
            throw new Refusal(MalformedRequest, "The form is ill-formed, or has more than %d fields.", MOST_FIELDS);
        }
    }

    /** Spring's filters pass over a request that resumes, the check for forgery among them. They have not seen this one. */
    @Override
    public DispatcherType getDispatcherType() {
        DispatcherType type = super.getDispatcherType();
        return type == DispatcherType.ASYNC ? DispatcherType.REQUEST : type;
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = parameters.get(name);
        return values == null ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return parameters.get(name);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(parameters.keySet());
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return Collections.unmodifiableMap(parameters);
    }
}
