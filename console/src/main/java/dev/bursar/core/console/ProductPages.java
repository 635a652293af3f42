package dev.bursar.core.console;

import dev.bursar.core.api.Target;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.present.MoneyFields;
import java.util.List;

/** What a product adds to the console, as a bean. Without one it has a menu entry, lists, pages and forms all the same. */
public interface ProductPages extends MoneyFields.Source {
    /** Registers its menu entries, pages, forms and words. */
    default void describe(SitePlan site) {}

    /** What waits for the visitor, for the home page. */
    default List<Task> tasks(Visit visit) {
        return List.of();
    }

    /** What the search box finds by this text, besides things that have it as their id. */
    default List<Found> search(Visit visit, String text) {
        return List.of();
    }

    /** The things that a text stands for though it is neither their name nor their id, as a payment reference does. */
    default List<Target> thingsKnownAs(Visit visit, String text) {
        return List.of();
    }

    /** What the admin of a new installation has to do. */
    default List<SetUpStep> setUp(Visit visit) {
        return List.of();
    }

    /**
     * One result of a search.
     *
     * @param what its name, linked to its page
     */
    record Found(Shown what, String kind, Shown detail) {}

    /**
     * One item of the set-up list.
     *
     * @param order the lowest comes first
     */
    record SetUpStep(int order, String title, String why, boolean done, Action action) {}
}
