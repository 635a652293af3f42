package dev.bursar.core.console;

import java.util.function.Predicate;

/** A page in the menu, and who sees it there. */
public final class MenuEntry {
    public enum Heading {
        OWN(""),
        PRODUCTS("Products"),
        TREASURY("Treasury"),
        PEOPLE("People"),
        AUDIT("Records"),
        INSTALLATION("Installation");

        final String title;

        Heading(String title) {
            this.title = title;
        }
    }

    final Heading heading;
    final String title;
    final String path;
    final String icon;
    Predicate<Visit> used = visit -> true;
    Predicate<Visit> mayStart = visit -> false;

    MenuEntry(Heading heading, String title, String path, String icon) {
        this.heading = heading;
        this.title = title;
        this.path = path;
        this.icon = icon;
    }

    /** This is asked for every page, so it must be cheap. */
    public MenuEntry when(Predicate<Visit> uses) {
        used = uses;
        return this;
    }

    /** For whoever finds something in its list. */
    public MenuEntry whenListed() {
        return when(visit -> visit.query(path, Object.class).hasAny());
    }

    /** These others find it under "Start something new". */
    public MenuEntry orToStart(Predicate<Visit> may) {
        mayStart = may;
        return this;
    }
}
