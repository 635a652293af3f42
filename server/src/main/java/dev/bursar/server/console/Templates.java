package dev.bursar.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Component;

/** Renders pages. Every value is escaped, and no template asks otherwise, so users' text stays text. */
@Component
final class Templates {
    private record Frame(Screen screen, @Nullable Navigation navigation, String csrf) {}

    private final Mustache.Compiler compiler =
            Mustache.compiler().nullValue("").emptyStringIsFalse(true).withLoader(Templates::open);
    private final Map<String, Template> compiled = new ConcurrentHashMap<>();

    void page(Screen screen, @Nullable Navigation navigation, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        render("page", new Frame(screen, navigation, csrf(request)), response);
    }

    /** Blocks alone, for a script to put into a page. */
    void blocks(Screen screen, HttpServletRequest request, HttpServletResponse response) throws IOException {
        render("blocks", new Frame(screen, null, csrf(request)), response);
    }

    void refuse(
            Refusal refusal, @Nullable Navigation navigation, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Problem problem = Problem.of(refusal);
        response.setStatus(problem.status());
        page(
                new Screen(Words.of(problem.code()))
                        .add(Block.problem(problem.detail()))
                        .link("Home", "/"),
                navigation,
                request,
                response);
    }

    private void render(String template, Frame frame, HttpServletResponse response) throws IOException {
        String html = compiled.computeIfAbsent(template, compiler::loadTemplate).execute(frame);
        response.setContentType("text/html;charset=UTF-8");
        response.getOutputStream().write(html.getBytes(UTF_8));
    }

    private static String csrf(HttpServletRequest request) {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "";
    }

    private static InputStreamReader open(String name) {
        return new InputStreamReader(
                requireNonNull(Templates.class.getResourceAsStream("/console/" + name + ".mustache"), name), UTF_8);
    }
}
