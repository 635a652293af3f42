package dev.bursar.server.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.MenuEntry;
import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.server.imports.ImportEndpoint;
import dev.bursar.server.imports.ImportKind;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The kinds of import that a party could use, and the form of each. */
@Component
@Order(95)
final class ImportPages implements ProductPages {
    static final String PATH = "/import";
    private final List<ImportKind> kinds;

    ImportPages(List<ImportEndpoint> endpoints) {
        this.kinds = endpoints.stream().map(ImportEndpoint::kind).toList();
    }

    @Override
    public void describe(SitePlan site) {
        site.menu(MenuEntry.Heading.PRODUCTS, "Import", PATH, "upload")
                .when(visit -> usable(visit).findAny().isPresent());
        site.page(PATH, (visit, id) -> choice(visit)).page(PATH + "/{id}", (visit, name) -> form(visit, named(name)));
    }

    ImportKind named(String name) {
        return kinds.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(CommonError.NotFound, "There is no such import."));
    }

    private Stream<ImportKind> usable(Visit visit) {
        return kinds.stream()
                .filter(kind ->
                        visit.maySend(commandOf(kind, visit)) && kind.guide().isFor(visit));
    }

    private Screen choice(Visit visit) {
        return new Screen("Import")
                .state("Bring in a whole file at once. You check it first, and then all of it is stored, or none.")
                .add(new Card(
                        "",
                        DataTable.of(usable(visit).toList())
                                .column("File", kind -> Shown.link(kind.guide().title(), PATH + '/' + kind.name()))
                                .column(
                                        "What it holds",
                                        kind -> Shown.text(kind.guide().contents()))
                                .ifEmpty("You have nothing to import a file into yet.")));
    }

    private static Screen form(Visit visit, ImportKind kind) {
        visit.request().credential().scopes().requireCommand(commandOf(kind, visit));
        ImportInputs inputs = new ImportInputs(visit, kind);
        Screen screen = new Screen("Import " + Words.lowered(kind.guide().title()))
                .below("Import", PATH)
                .state(kind.guide().contents())
                .narrow();
        return screen.add(new Card(
                "",
                Form.of(
                        Form.Purpose.UPLOAD,
                        Address.of(visit.path()),
                        "Import the file",
                        inputs.inView(),
                        inputs.folded())));
    }

    private static String commandOf(ImportKind kind, Visit visit) {
        return visit.site().catalog().commands().routeOf(kind.command()).post().path();
    }
}
