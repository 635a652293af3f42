package dev.bursar.server.console;

import dev.bursar.core.api.Target;
import dev.bursar.governance.api.ProposalView;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.party.api.PartyCommand.RevokeKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What the catalog cannot tell the console, gathered from the products at the start. */
@Component
public final class PageHints {
    public enum Menu {
        OWN,
        CONTRACTS,
        MONEY,
        PEOPLE,
        INSTALLATION
    }

    /** The style of a status's badge. */
    public enum Tone {
        good,
        bad,
        going,
        over
    }

    /** Where a thing's page offers a command. */
    public enum Offered {
        OPENLY,
        FOLDED,
        NEVER
    }

    private static final Pattern ADJUSTS =
            Pattern.compile("(set-|add|remove|update|reset|repair|propose|configure|renounce|rebuild|init).*");

    private final List<ProductPages> products;
    private final Map<String, Menu> menus = new LinkedHashMap<>();
    private final Map<String, String> titles = new HashMap<>(Map.of("", "Home", "audit", "Books"));
    private final Map<Class<?>, List<String>> columns = new HashMap<>();
    private final Set<String> neverColumns = new HashSet<>();
    private final Map<String, Tone> tones = new HashMap<>();
    private final Map<Class<?>, Offered> offered = new HashMap<>();
    private final Set<String> onRequest = new HashSet<>();
    private final Set<Class<?>> linked = new HashSet<>();
    private final Set<String> longTexts = new HashSet<>();
    private final List<String> reports = new ArrayList<>();

    PageHints(List<ProductPages> products) {
        this.products = products;
        menu(Menu.OWN, "").menu(Menu.PEOPLE, "parties");
        menu(Menu.INSTALLATION, "proposals", "roles", "assets", "webhooks", "system");
        columns(ProposalView.class, "id proposer path approvals executableAt status");
        tone(Tone.good, "Verified", "Executed", "Live").tone(Tone.bad, "Failed");
        tone(Tone.going, "Pending", "Open", "Active", "Rebuilding");
        offer(Offered.NEVER, RevokeKey.class)
                .onRequest("admin")
                .longTexts("description", "reason", "notes", "metadata");
        products.forEach(product -> product.describe(this));
        menu(Menu.OWN, "import");
    }

    public PageHints menu(Menu menu, String... collections) {
        Stream.of(collections).forEach(collection -> menus.put(collection, menu));
        return this;
    }

    public PageHints title(String collection, String title) {
        titles.put(collection, title);
        return this;
    }

    /** For a view too wide for a grid, the fields that matter most, with spaces between. */
    public PageHints columns(Class<?> view, String fields) {
        columns.put(view, List.of(fields.split(" ", -1)));
        return this;
    }

    public PageHints neverColumn(String field) {
        neverColumns.add(field);
        return this;
    }

    public PageHints tone(Tone tone, String... statuses) {
        Stream.of(statuses).forEach(status -> tones.put(status, tone));
        return this;
    }

    public PageHints offer(Offered where, Class<?>... commands) {
        Stream.of(commands).forEach(command -> offered.put(command, where));
        return this;
    }

    /** Views that take long to work out, or that repeat another, so a thing's page only links to them. */
    public PageHints onRequest(String... views) {
        onRequest.addAll(List.of(views));
        return this;
    }

    /** Such an id leads to its page, as a contract's does. */
    public PageHints linked(Class<? extends Target> id) {
        linked.add(id);
        return this;
    }

    /** Fields whose input has several lines. */
    public PageHints longTexts(String... fields) {
        longTexts.addAll(List.of(fields));
        return this;
    }

    /** A query that the page of the books links to. */
    public PageHints report(String path) {
        reports.add(path);
        return this;
    }

    Stream<String> reports() {
        return reports.stream();
    }

    Stream<ProductPages> products() {
        return products.stream();
    }

    /** Of those named and these, which are contracts unless something else is said. */
    List<String> entriesOf(Menu menu, List<String> collections) {
        return Stream.concat(menus.keySet().stream(), collections.stream())
                .distinct()
                .filter(collection -> menus.getOrDefault(collection, Menu.CONTRACTS) == menu)
                .toList();
    }

    String titleOf(String collection) {
        return titles.getOrDefault(collection, Words.of(collection));
    }

    Stream<String> columnsOf(Class<?> view, Set<String> fields) {
        return columns.getOrDefault(view, List.copyOf(fields)).stream().filter(field -> !neverColumns.contains(field));
    }

    GridCell badge(String status) {
        return new GridCell(Words.of(status), null, "badge " + tones.getOrDefault(status, Tone.over));
    }

    /** Those that only adjust something are folded, unless something else is said. */
    Offered offered(Class<?> command, String verb) {
        return offered.getOrDefault(command, ADJUSTS.matcher(verb).matches() ? Offered.FOLDED : Offered.OPENLY);
    }

    boolean isOnRequest(String view) {
        return onRequest.contains(view);
    }

    /** A party is not linked: few may read another's page. */
    boolean isLinked(Target id) {
        return id instanceof ContractId || linked.contains(id.getClass());
    }

    boolean isLongText(String field) {
        return longTexts.contains(field);
    }
}
