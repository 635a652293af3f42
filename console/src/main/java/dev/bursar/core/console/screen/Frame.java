package dev.bursar.core.console.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a page for someone who is signed in.
 *
 * @param me whom the page is for
 * @param customer whether that is a customer of the agent who is signed in
 * @param unused what the party may start, and has not
 * @param banners what holds on every page
 */
public record Frame(
        Shown me,
        boolean customer,
        List<Section> sections,
        List<Item> unused,
        List<Callout> banners,
        @Nullable Action currentTab,
        String zone) {
    /**
     * An entry of the menu.
     *
     * @param icon a name from Bootstrap Icons
     */
    public record Item(String text, String href, String icon, boolean current) {}

    public record Section(String name, List<Item> items) {}
}
