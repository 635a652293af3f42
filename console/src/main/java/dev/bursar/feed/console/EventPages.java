package dev.bursar.feed.console;

import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.feed.api.CloudEvent;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(80)
final class EventPages implements ProductPages {
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:event |#)?(\\d{1,18})");

    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.AUDIT, "Activity", "/events", "activity");
        site.page("/events", (visit, id) -> new EventListPage(visit).screen())
                .page(EventListPage.LIVE, (visit, id) -> new EventListPage(visit).fragment())
                .page("/events/{id}", (visit, id) -> EventPage.at(visit, id).screen());
    }

    @Override
    public List<Found> search(Visit visit, String text) {
        Matcher number = NUMBER.matcher(text.replace(",", ""));
        Timeline timeline = new Timeline(visit);
        return !number.matches()
                ? List.of()
                : visit
                        .query("/events/" + Long.parseLong(number.group(1)), CloudEvent.class)
                        .with("open", true)
                        .ifReadable()
                        .map(timeline::read)
                        .map(event -> new Found(
                                timeline.inWords(event),
                                "Event " + event.position(),
                                visit.show().time(event.stamp().time())))
                        .stream()
                        .toList();
    }
}
