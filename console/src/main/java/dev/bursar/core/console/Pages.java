package dev.bursar.core.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.console.form.CommandPage;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Frame;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.query.QueryRoute;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which page an address shows: the one designed for it, or else one drawn from the catalog. */
public final class Pages {
    private Pages() {}

    public static Screen at(Visit visit) {
        return at(visit, visit.path());
    }

    /** The page of another path, at this address. */
    public static Screen at(Visit visit, String path) {
        return visit.site().access().queries().together(() -> made(visit, path));
    }

    private static Screen made(Visit visit, String path) {
        Site site = visit.site();
        if (path.equals("/")) {
            return new HomePage(visit).screen();
        }
        if (path.equals(SearchPage.PATH)) {
            return new SearchPage(visit).screen();
        }
        if (path.startsWith(Address.FORMS + '/')) {
            return CommandPage.of(visit).open();
        }
        Routes.Match<SitePlan.PagePlan> designed = site.pageAt(path);
        if (designed != null) {
            String id = requireNonNullElse(designed.id(), "");
            return site.extended(
                    designed.route().maker().of(visit, id), designed.route().template(), visit, id);
        }
        Routes.Match<QueryRoute> query = site.queries().match("/v1" + path);
        String template = query.route().get().path();
        visit.request().credential().scopes().requireQuery(template);
        Screen screen = site.thingAt(path).isPresent() && template.endsWith("/{id}")
                ? new DetailPage(visit, path).screen()
                : new QueryPage(visit, path, query.route()).screen();
        return site.extended(screen, template, visit, requireNonNullElse(query.id(), ""));
    }

    /** The page for a request that was refused. */
    public static Screen refused(Refusal refusal, @Nullable Visit visit) {
        String title = switch (refusal.category()) {
            case MISSING -> "Not found";
            case FORBIDDEN -> "Not open to you";
            case TRY_LATER -> "Try again shortly";
            case INTERNAL -> "Something went wrong";
            case INVALID, CONFLICT, WRONG_STATE, TOO_LARGE -> "That cannot be done";
        };
        return new Screen(title)
                .narrow()
                .alert(
                        Tone.BAD,
                        visit == null ? refusal.detail() : new RefusalWords(visit, null, Optional.empty()).of(refusal))
                .offer(Action.link("Go to the home page", "/"));
    }

    /** Settles which of the screen's actions are open, and gives what surrounds it. */
    public static Frame finish(Screen screen, Visit visit) {
        settle(screen, visit);
        return visit.site().access().queries().together(() -> new Navigation(visit).frame(screen));
    }

    public static void settle(Screen screen, Visit visit) {
        new OpenActions(visit).settle(screen);
    }
}
