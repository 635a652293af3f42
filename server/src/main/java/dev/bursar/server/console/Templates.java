package dev.bursar.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Pages;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Frame;
import dev.bursar.core.console.screen.Html;
import dev.bursar.core.console.screen.Screen;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Component;

/** Writes pages to the response. */
@Component
final class Templates {
    private final Notices notices;

    Templates(Notices notices) {
        this.notices = notices;
    }

    /** Without a visit, the page stands alone. */
    void page(Screen screen, @Nullable Visit visit, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Frame frame = visit == null ? null : Pages.finish(screen, visit);
        write(Html.page(screen, frame, notices.take(request, response), tokens(visit, request)), response);
    }

    /** Cards alone, for a script to put into a page. */
    void cards(Screen screen, Visit visit, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Pages.settle(screen, visit);
        write(Html.cards(screen, tokens(visit, request)), response);
    }

    void refuse(Refusal refusal, @Nullable Visit visit, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        response.setStatus(refusal.code().status());
        try {
            page(Pages.refused(refusal, visit), visit, request, response);
        } catch (Refusal noMenuEither) {
            page(Pages.refused(refusal, null), null, request, response);
        }
    }

    private static void write(String html, HttpServletResponse response) throws IOException {
        response.setContentType("text/html;charset=UTF-8");
        response.getOutputStream().write(html.getBytes(UTF_8));
    }

    private static Html.Tokens tokens(@Nullable Visit visit, HttpServletRequest request) {
        return new Html.Tokens(
                request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "",
                visit == null ? "" : visit.party().value());
    }
}
