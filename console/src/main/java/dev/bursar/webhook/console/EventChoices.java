package dev.bursar.webhook.console;

import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.webhook.api.WebhookView;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a webhook can be limited to, in words. */
record EventChoices(Visit visit) {
    private static final int NAMED_IN_A_SUMMARY = 2;

    List<Choice> types() {
        return sorted(visit.site().catalog().events().byName().keySet().stream()
                .map(type -> new Choice(type, titleOf(type))));
    }

    List<Choice> sources() {
        return sorted(visit.site().collections().keySet().stream()
                .map(path -> new Choice(path, visit.site().titleOf(path))));
    }

    String titleOf(String type) {
        Class<?> event = visit.site().catalog().events().byName().get(type);
        return event == null ? Words.of(type) : visit.site().words().titleOf(event);
    }

    Shown about(@Nullable String source) {
        return source == null
                ? Shown.NONE
                : visit.site()
                        .thingAt(source)
                        .map(visit.show()::name)
                        .orElseGet(() -> Shown.text(visit.site().titleOf(source)));
    }

    String summary(WebhookView webhook) {
        return summary(webhook.types(), webhook.source());
    }

    String summary(@Nullable List<String> types, @Nullable String source) {
        String kinds = types == null || types.isEmpty()
                ? "All events"
                : types.size() > NAMED_IN_A_SUMMARY
                        ? types.size() + " kinds of event"
                        : Words.listed(types.stream()
                                .map(type -> '“' + titleOf(type) + '”')
                                .toList());
        return source == null
                ? kinds
                : kinds + " about " + Words.lowered(about(source).text());
    }

    private static List<Choice> sorted(Stream<Choice> choices) {
        return choices.sorted(Comparator.comparing(Choice::text)).toList();
    }
}
