package dev.bursar.core.console;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Callout;
import dev.bursar.core.console.screen.Frame;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.governance.api.SystemStatus;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The menu of what a party uses or may start, and the banners that hold on every page. */
record Navigation(Visit visit) {
    Frame frame(Screen screen) {
        List<MenuEntry> entries =
                visit.site().menu().stream().filter(this::isInScope).toList();
        String here = visit.path().replaceFirst('^' + Address.FORMS + "(?=/)", "") + '/';
        Map<Boolean, List<MenuEntry>> byUsed =
                entries.stream().collect(Collectors.partitioningBy(entry -> holds(entry.used)));
        List<MenuEntry> unused = byUsed.getOrDefault(false, List.of()).stream()
                .filter(entry -> holds(entry.mayStart))
                .toList();
        List<MenuEntry> used = byUsed.getOrDefault(true, List.of());
        String current = Stream.concat(used.stream(), unused.stream())
                .map(entry -> entry.path)
                .filter(path -> here.startsWith(path + '/'))
                .max(Comparator.comparing(String::length))
                .orElse("");
        Function<MenuEntry, Frame.Item> item =
                entry -> new Frame.Item(entry.title, Address.of(entry.path), entry.icon, entry.path.equals(current));
        List<Frame.Section> sections = Stream.of(MenuEntry.Heading.values())
                .map(heading -> new Frame.Section(
                        heading.title,
                        used.stream()
                                .filter(entry -> entry.heading == heading)
                                .map(item)
                                .toList()))
                .filter(section -> !section.items().isEmpty())
                .toList();
        return new Frame(
                me(),
                visit.request().customer() != null,
                sections,
                unused.stream().map(item).toList(),
                banners(),
                currentTab(screen),
                visit.zone().getId().replace('_', ' '));
    }

    private Shown me() {
        try {
            return visit.show().name(visit.party());
        } catch (Refusal behind) {
            return Shown.text(visit.party().value());
        }
    }

    /** A read model that is being rebuilt must not take the menu, and so every page, with it. */
    private boolean holds(Predicate<Visit> condition) {
        try {
            return visit.unhurried(() -> condition.test(visit));
        } catch (Refusal refusal) {
            return false;
        }
    }

    private boolean isInScope(MenuEntry entry) {
        return OpenActions.isInScope(visit, entry.path);
    }

    private List<Callout> banners() {
        if (visit.isBehind()) {
            return List.of(new Callout(
                    Tone.WARNING, "Some figures are still being brought up to date, so this page may be incomplete."));
        }
        SystemStatus system = visit.system();
        if (system.paused()) {
            return List.of(new Callout(Tone.WARNING, "Bursar is paused. No money moves until it is resumed."));
        }
        return system.frozen()
                ? List.of(new Callout(Tone.WARNING, "Bursar is frozen. You can only take out what is yours."))
                : List.of();
    }

    private @Nullable Action currentTab(Screen screen) {
        return screen.tabs().stream()
                .filter(tab -> tab.path().equals(visit.path())
                        && visit.parameters()
                                .entrySet()
                                .containsAll(tab.parameters().entrySet()))
                .max(Comparator.comparing(tab -> tab.parameters().size()))
                .orElse(null);
    }
}
