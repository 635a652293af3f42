package dev.bursar.core.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.console.form.Filters;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.ledger.api.AssetId;
import java.util.Optional;
import java.util.Set;

/** Any query of the catalog as a page: its parameters as a form, and its answer as facts or as a table. */
record QueryPage(Visit visit, String path, QueryRoute route) {
    Screen screen() {
        Site site = visit.site();
        String above = path.substring(0, path.lastIndexOf('/'));
        Screen screen = new Screen(above.isEmpty() ? site.titleOf(path) : title());
        site.thingAt(above)
                .map(visit.show()::name)
                .filter(name -> name.href() != null)
                .ifPresent(name -> screen.below(name.text(), above));
        Routes.Match<CommandRoute> create =
                above.isEmpty() ? site.catalog().commands().find("/v1" + path) : null;
        if (create != null) {
            screen.next(Action.command(site.formOf(create.route()).title(), path));
        }
        if (route.itemType() != null) {
            return screen.add(
                    new PagedList<>(visit.query(path, Object.class), FormDesign::unfold).card("", layout()::table));
        }
        Filters filters = new Filters(visit, path, Set.of(), FormDesign::unfold);
        Optional<Object> answer = filters.answer(
                parameters -> visit.query(path, Object.class).with(parameters).one());
        filters.form().ifPresent(form -> screen.add(new Card("", form)));
        answer.ifPresent(view -> layout().cards("", view).forEach(screen::add));
        return screen;
    }

    String title() {
        return Words.of(path.substring(path.lastIndexOf('/') + 1));
    }

    private Layout layout() {
        String asset = visit.parameter("asset");
        return Layout.at(Id.isWellFormed(asset) ? new AssetId(asset).source() : path, visit);
    }
}
