package dev.bursar.core.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Target;
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.ContractAccounts;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.console.form.FormPlan;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.present.QueryAccess;
import dev.bursar.core.query.QueryCatalog;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The console as the products have described it, and the books that it shows. */
@Component
public final class Site {
    private final List<ProductPages> products;
    private final QueryAccess access;
    private final CommandSide commands;
    private final EventLog log;
    private final ContractAccounts accounts;
    private final SitePlan plan = new SitePlan();
    private final Routes<SitePlan.PagePlan> pages;
    private final Map<String, Class<?>> idsOfCollections = new TreeMap<>();

    Site(
            List<ProductPages> products,
            QueryAccess access,
            CommandSide commands,
            EventLog log,
            ContractAccounts accounts) {
        this.products = products;
        this.access = access;
        this.commands = commands;
        this.log = log;
        this.accounts = accounts;
        plan.menu(MenuEntry.Heading.OWN, "Home", "/", "house");
        plan.page(ThingChooser.PATH, (visit, id) -> new ThingChooser(visit).screen());
        products.forEach(product -> product.describe(plan));
        pages = new Routes<>(plan.pages.values(), SitePlan.PagePlan::template);
        Map<String, QueryRoute> queries = access.queries().routes().all().stream()
                .collect(Collectors.toMap(route -> route.get().path(), route -> route));
        queries.keySet().forEach(path -> {
            QueryRoute one = queries.get(path + "/{id}");
            if (one != null
                    && Shape.of(one.type()).field("id").type() instanceof Class<?> id
                    && Target.class.isAssignableFrom(id)) {
                idsOfCollections.put(path, id);
            }
        });
        idsOfCollections.keySet().stream()
                .filter(path ->
                        !plan.pages.containsKey(path) && plan.menu.stream().noneMatch(entry -> entry.path.equals(path)))
                .forEach(path -> plan.menu(MenuEntry.Heading.PRODUCTS, Words.of(path.substring(1)), path, "folder")
                        .whenListed()
                        .orToStart(visit -> visit.maySend(path) && isOpenToAnyone(path)));
    }

    public Visit visit(PageRequest request) {
        return new Visit(this, request);
    }

    public Catalog catalog() {
        return access.catalog();
    }

    public EventLog log() {
        return log;
    }

    public CommandSide commands() {
        return commands;
    }

    public Lexicon words() {
        return plan.lexicon;
    }

    public QueryCatalog queries() {
        return access.queries().routes();
    }

    public @Nullable ContractId ownerOf(Account account) {
        return accounts.ownerOf(account);
    }

    /** The thing at a path, or above it, if that lies in a collection. */
    public Optional<Target> thingAt(String path) {
        String[] steps = path.split("/", -1);
        return Optional.ofNullable(
                        steps.length < 3 || !Id.isWellFormed(steps[2]) ? null : idsOfCollections.get('/' + steps[1]))
                .map(id -> (Target) Shape.of(id).create(steps[2]));
    }

    /** The paths that have a list, and a page for each thing in it, each with the type of its ids. */
    public Map<String, Class<?>> collections() {
        return idsOfCollections;
    }

    public FormPlan<?> formOf(CommandRoute route) {
        FormPlan<?> designed = plan.forms.get(route.type());
        return designed != null ? designed : FormPlan.plain(route);
    }

    public Optional<Picker> pickerOf(Class<?> id) {
        return Optional.ofNullable(plan.pickers.get(id))
                .or(() -> idsOfCollections.entrySet().stream()
                        .filter(each -> each.getValue() == id)
                        .findFirst()
                        .map(each -> Picker.ofList(each.getKey())));
    }

    /** The picker for the ids of this simple name. */
    public Optional<Picker> pickerNamed(String name) {
        return Stream.concat(plan.pickers.keySet().stream(), idsOfCollections.values().stream())
                .filter(id -> id.getSimpleName().equals(name))
                .findFirst()
                .flatMap(this::pickerOf);
    }

    /** Whether a bank transfer would now go towards the contract that has this view. */
    public boolean takesPayments(Object view) {
        return plan.payables.getOrDefault(view.getClass(), any -> true).test(view);
    }

    public String titleOf(String collection) {
        return plan.menu.stream()
                .filter(entry -> entry.path.equals(collection))
                .map(entry -> entry.title)
                .findFirst()
                .orElse(Words.of(collection.substring(1)));
    }

    QueryAccess access() {
        return access;
    }

    /** What each product says, less what lies beyond the visitor's rights. */
    <T> List<T> gather(Visit visit, Function<ProductPages, List<T>> question) {
        return products.stream()
                .flatMap(product -> visit.part(() -> question.apply(product)).orElse(List.of()).stream())
                .toList();
    }

    List<MenuEntry> menu() {
        return plan.menu;
    }

    Routes.@Nullable Match<SitePlan.PagePlan> pageAt(String path) {
        return pages.match("/v1" + path);
    }

    Screen extended(Screen screen, String template, Visit visit, String id) {
        for (SitePlan.Extension extension : plan.extensions.getOrDefault(template, List.of())) {
            visit.part(() -> {
                extension.addTo(screen, visit, id);
                return screen;
            });
        }
        return screen;
    }

    private boolean isOpenToAnyone(String create) {
        Routes.Match<CommandRoute> match = catalog().commands().find("/v1" + create);
        return match != null && List.of(match.route().post().who()).contains(Who.ANYONE);
    }
}
