package dev.bursar.server.console;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.console.Pages;
import dev.bursar.core.console.form.CommandPage;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.form.Sent;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.server.http.CommandEndpoint;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

/** The console's addresses are the API's, below {@code /console}. A command's form is below {@code /console/do}. */
@Controller
final class ConsoleController {
    private final Visits visits;
    private final Templates templates;
    private final Notices notices;
    private final Downloads downloads;
    private final CommandEndpoint commands;

    ConsoleController(
            Visits visits, Templates templates, Notices notices, Downloads downloads, CommandEndpoint commands) {
        this.visits = visits;
        this.templates = templates;
        this.notices = notices;
        this.downloads = downloads;
        this.commands = commands;
    }

    @GetMapping({"/", Address.ROOT + "/**"})
    void get(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visits.answer(request, response, visit -> {
            if (downloads.serve(visit, request, response)) {
                return;
            }
            if (visit.path().equals("/events/live")) {
                templates.cards(Pages.at(visit), visit, request, response);
            } else {
                templates.page(Pages.at(visit), visit, request, response);
            }
        });
    }

    @GetMapping(Address.ROOT + Picker.PATH + "*/**")
    void choices(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visits.answer(request, response, visit -> {
            List<Choice> choices = Picker.askedBy(visit)
                    .map(picker -> picker.find(visit, visit.parameter("q")).choices())
                    .orElse(List.of());
            response.setContentType("application/json");
            response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(choices));
        });
    }

    @PostMapping(Address.ROOT + Address.FORMS + "/**")
    void post(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visits.answer(request, response, visit -> {
            Sent sent = CommandPage.of(visit).send(commands::submit);
            if (sent instanceof Sent.Onward onward) {
                notices.leave(onward.notice(), request, response);
                seeOther(onward.address(), response);
            } else if (sent instanceof Sent.Outlook outlook) {
                templates.cards(outlook.cards(), visit, request, response);
            } else if (sent instanceof Sent.Secret secret) {
                templates.page(secret.screen(), null, request, response);
            } else if (sent instanceof Sent.Stay stay) {
                response.setStatus(stay.status());
                templates.page(stay.screen(), visit, request, response);
            }
        });
    }

    static void seeOther(String address, HttpServletResponse response) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", address);
    }
}
