package dev.bursar.core.console.form;

import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.present.CallerQueries;
import java.util.function.Consumer;

/** A command's title, and how its form is designed for a request. */
public final class FormPlan<C> {
    private final Class<C> command;
    private final String title;
    private final Consumer<FormDesign<C>> design;
    private boolean listed = true;

    public FormPlan(Class<C> command, String title, Consumer<FormDesign<C>> design) {
        this.command = command;
        this.title = title;
        this.design = design;
    }

    /** For a command that no product has designed a form for. */
    public static FormPlan<?> plain(CommandRoute route) {
        return new FormPlan<>(route.type(), Words.of(route.name()), form -> {});
    }

    /** Keeps it out of a thing's menu of other commands, since it is offered where it belongs, as on a row. */
    public void unlisted() {
        listed = false;
    }

    public boolean isListed() {
        return listed;
    }

    public String title() {
        return title;
    }

    /** A design that cannot read what it needs stops there, and the form still opens. */
    public FormDesign<C> designFor(Visit visit, String path) {
        FormDesign<C> form = new FormDesign<>(visit, path, command, title);
        boolean whole = CallerQueries.unlessClosed(() -> {
                    design.accept(form);
                    return form;
                })
                .isPresent();
        if (!whole && !visit.request().credential().scopes().areAll()) {
            form.warnOfTheUnknown();
        }
        return form;
    }
}
