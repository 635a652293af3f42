package dev.bursar.core.console;

import dev.bursar.core.api.Target;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.present.Fields;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.ledger.api.ContractId;

/** A thing that has no page of its own: its state, its commands, its views and its timeline. */
record DetailPage(Visit visit, String path) {
    Screen screen() {
        Object view = visit.query(path, Object.class).one();
        Target thing = visit.site().thingAt(path).orElseThrow();
        String collection = path.substring(0, path.lastIndexOf('/'));
        Screen screen = new Screen(visit.show().name(thing).text())
                .below(visit.site().titleOf(collection), collection)
                .otherCommandsAt(path);
        if (Fields.of(view).find("status") instanceof Enum<?> status) {
            screen.status(visit.show().status(status));
        }
        Layout.at(path, visit).cards("Details", view).forEach(screen::add);
        if (thing instanceof ContractId contract) {
            screen.more(Timeline.statementOf(contract.account(), visit));
        }
        String template = collection + "/{id}/";
        for (QueryRoute route : visit.site().queries().all()) {
            if (route.get().path().startsWith(template)) {
                QueryPage part =
                        new QueryPage(visit, path + '/' + route.get().path().substring(template.length()), route);
                screen.more(Action.link(part.title(), part.path()));
            }
        }
        return screen.add(new Timeline(visit).of(thing));
    }
}
