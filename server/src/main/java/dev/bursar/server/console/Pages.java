package dev.bursar.server.console;

import dev.bursar.core.api.Target;
import dev.bursar.server.imports.ImportKind;
import java.util.List;
import java.util.Map;

/** Which page an address shows. */
record Pages(Visit visit, List<ImportKind> importKinds) {
    Screen screen() {
        String path = visit.path();
        if (path.equals("/")) {
            return new HomePage(visit).screen();
        }
        if (path.startsWith(CommandPage.PATH + '/')) {
            return CommandPage.of(visit).open();
        }
        if (path.equals(ImportPage.PATH)) {
            return ImportPage.choice(visit.importable(importKinds));
        }
        if (path.startsWith(ImportPage.PATH + '/')) {
            return ImportPage.of(visit, importKinds).form();
        }
        return path.equals("/audit") ? new AuditPages(visit).books() : ofQuery(path);
    }

    private Screen ofQuery(String path) {
        QueryPage query = QueryPage.of(visit, path);
        String route = query.route().get().path();
        visit.credential().scopes().requireQuery(route);
        if (route.equals("/accounts/{id}")) {
            return new AuditPages(visit).statement(path);
        }
        if (route.equals("/events/{id}")) {
            Object event = visit.queries().ask(path, Map.of("open", "true"));
            return new Screen("Event " + Target.idIn(path))
                    .below("Events", "/events")
                    .add(new Block("").grid(new Timeline(visit).grid(List.of(event), true), ""));
        }
        return route.endsWith("/{id}") || route.equals("/system")
                ? new DetailPage(visit, path).screen()
                : query.screen();
    }
}
