package dev.bursar.server.console;

import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Id;
import dev.bursar.core.console.screen.Address;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Authenticator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

/** Lets an agent work as one of its customers, and as itself again. */
@Controller
final class WorkAs {
    private static final Duration LIFE = Duration.ofHours(12);

    private final Visits visits;
    private final Authenticator authenticator;

    WorkAs(Visits visits, Authenticator authenticator) {
        this.visits = visits;
        this.authenticator = authenticator;
    }

    @PostMapping(Address.ROOT + "/work-as")
    void choose(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visits.answer(request, response, visit -> {
            String customer = visit.parameter("customer");
            if (customer.isEmpty()) {
                Cookies.clear(Visits.CUSTOMER, request, response);
            } else {
                require(Id.isWellFormed(customer), CommonError.MalformedRequest, "Choose a customer.");
                PartyId party = authenticator
                        .reader(visit.request().credential(), new PartyId(customer))
                        .party();
                Cookies.set(Visits.CUSTOMER, party.value(), LIFE, request, response);
            }
            ConsoleController.seeOther("/", response);
        });
    }
}
