package dev.bursar.server.imports.table;

import dev.bursar.server.imports.cell.Cell;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows that stand alone above a group, and what they say of each row in it. */
final class Headings {

    private static final int DEEPEST = 16;

    private static final Pattern NAMED_CURRENCY = Pattern.compile(
            "(?iu:currency|ccy|asset|w(?:ä|ae?)hrung|devise|moneda|divisa|valuta)(?: ?: ?| )([A-Za-z]{3}|[A-Z0-9]{4,12})");
    private static final Pattern CURRENCY = Pattern.compile(
            "(?:.+ (?:in|en) )?([A-Z]{3})"
                    + "(?: - .+| \\(.+\\)| (?iu:invoices|receipts|payments|accounts?|rechnungen|konto|factures|facturas|facturen))?:?");
    private static final Pattern WITH_CURRENCY = Pattern.compile("(.+?) (?:\\(|- )([A-Z]{3})\\)?");
    private static final Map<String, String> CURRENCY_NAMES = Map.of(
            "euro",
            "EUR",
            "euros",
            "EUR",
            "us dollar",
            "USD",
            "us dollars",
            "USD",
            "united states dollar",
            "USD",
            "british pound",
            "GBP",
            "pound sterling",
            "GBP",
            "swiss franc",
            "CHF",
            "japanese yen",
            "JPY");
    private static final Pattern PARTY_PREFIX = Pattern.compile(
            "(?i)^(?:customer|client|party|payer|name|investor|holder|vault|kunde|debitor|cliente|klant|debiteur) ?: ?");
    private static final Pattern STATUS = Pattern.compile(
            "paid|unpaid|void(?:ed)?|draft|cancell?ed|failed|refunded|pending"
                    + "|reversed|succeeded|completed|open|awaiting payment|bezahlt|offen|storniert|entwurf|fehlgeschlagen|payee?s?"
                    + "|annulee?s?|brouillon|en attente|pagad[oa]s?|anulad[oa]s?|borrador|pendientes?|betaald|geannuleerd|concept|mislukt");
    private static final Pattern TIME = Pattern.compile(
            "current|overdue|.*\\bpast due|(?:(?:" + RowWording.MONTH + ")(?: \\d+)*)|\\d+(?: \\d+)+.*");

    private record Heading(String words, Map<String, Cell> says) {}

    private final ColumnRoles roles;
    private final Set<String> subjects;
    private final Map<Integer, Heading> byRow = new HashMap<>();
    private final Set<String> called = new HashSet<>();
    private final Deque<Heading> open = new ArrayDeque<>();
    private final String party;
    private final Set<String> wanted;
    private final boolean partiesAreMissing;
    private final boolean namesParty;
    private boolean afterDetail;

    Headings(ColumnRoles roles, List<ImportColumn> columns, List<SourceRow> rows, int headerRow) {
        this.roles = roles;
        this.wanted = columns.stream().map(ImportColumn::name).collect(Collectors.toSet());
        this.party = columns.stream()
                .filter(ImportColumn::namesGroups)
                .map(ImportColumn::name)
                .findAny()
                .orElse("");
        this.subjects = rows.stream()
                .filter(row -> !row.isAlone())
                .map(SourceRow::label)
                .filter(Objects::nonNull)
                .map(TotalLabel::subject)
                .collect(Collectors.toSet());
        this.partiesAreMissing = rows.stream()
                .allMatch(row -> row.isAlone()
                        || row.label() != null
                        || roles.cell(row, party).isEmpty());
        for (int i = 0; i < rows.size(); i++) {
            SourceRow row = rows.get(i);
            if (row.line().number() < headerRow || isHeading(row, rows.get(Math.min(i + 1, rows.size() - 1)))) {
                String words = RowWording.of(row.first());
                byRow.put(row.line().number(), new Heading(words, read(row)));
                called.add(words);
            }
        }
        this.namesParty =
                byRow.values().stream().anyMatch(heading -> heading.says().containsKey(party));
    }

    /** A name alone in its own column may instead be a row that lacks its amount, and that must stay a problem. */
    private boolean isHeading(SourceRow row, SourceRow next) {
        TotalLabel label = row.label();
        if (!row.isAlone()
                || roles.hasFigures(row)
                || (label != null && label.subject().isEmpty())) {
            return false;
        }
        String column = roles.table().places().keySet().stream()
                .filter(name -> !roles.cell(row, name).isEmpty())
                .findAny()
                .orElse(null);
        if (column == null || subjects.contains(RowWording.of(row.first())) || currencyOf(row.first()) != null) {
            return true;
        }
        if (!roles.keys().contains(column)) {
            return row.firstAt() == 0;
        }
        Cell below = roles.cell(next, column);
        return below.isEmpty()
                ? roles.hasFigures(next)
                : !column.equals(party) && roles.keys().size() > 1 && !hasDigit(row.first()) && hasDigit(below);
    }

    private Map<String, Cell> read(SourceRow row) {
        Map<String, Cell> says = new HashMap<>();
        String currency = currencyOf(row.first());
        String name = PARTY_PREFIX.matcher(row.first().text()).replaceFirst("");
        Matcher both = WITH_CURRENCY.matcher(RowWording.of(row.first()).isEmpty() ? "" : name);
        if (both.matches() && Header.isCurrency(both.group(2))) {
            says.put("asset", Cell.of(both.group(2)));
            name = both.group(1);
        }
        String words = RowWording.of(Cell.of(name));
        if (currency != null) {
            says.put("asset", Cell.of(currency));
        } else if (STATUS.matcher(words).matches()) {
            says.put("status", Cell.of(name));
        } else if (!TIME.matcher(words).matches()
                && (partiesAreMissing || !roles.cell(row, party).isEmpty())) {
            says.put(party, Cell.of(name));
        }
        says.keySet().retainAll(wanted);
        return says;
    }

    /** The currency that is all that the cell names. */
    static @Nullable String currencyOf(Cell cell) {
        String words = RowWording.of(cell);
        String text = words.isEmpty() ? "" : cell.plain();
        Matcher named = NAMED_CURRENCY.matcher(text);
        if (named.matches()) {
            return named.group(1);
        }
        Matcher code = CURRENCY.matcher(text);
        return code.matches() && Header.isCurrency(code.group(1)) ? code.group(1) : CURRENCY_NAMES.get(words);
    }

    private static boolean hasDigit(Cell cell) {
        return cell.text().chars().anyMatch(Character::isDigit);
    }

    boolean has(SourceRow row) {
        return byRow.containsKey(row.line().number());
    }

    boolean anyIsCalled(String words) {
        return !words.isEmpty() && called.contains(words);
    }

    boolean nameTheParty() {
        return namesParty;
    }

    /** The columns that any heading speaks for. */
    List<String> columns() {
        return byRow.values().stream()
                .flatMap(heading -> heading.says().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** A heading ends the last one of its own sort, unless a total is yet to end that. */
    void enter(SourceRow row) {
        Heading heading = Objects.requireNonNull(byRow.get(row.line().number()));
        if (afterDetail) {
            open.stream()
                    .filter(other -> isAlike(other, heading) && !subjects.contains(other.words()))
                    .findFirst()
                    .ifPresent(this::leave);
        }
        if (open.size() == DEEPEST) {
            open.pop();
        }
        open.push(heading);
        afterDetail = false;
    }

    /** A heading such as "May" could be a name, so the party before it must not run on. */
    private boolean isAlike(Heading earlier, Heading later) {
        return earlier.says().keySet().equals(later.says().keySet())
                || (earlier.says().containsKey(party)
                        && (later.says().containsKey(party) || !later.says().containsKey("asset")));
    }

    void passTotal(SourceRow total) {
        TotalLabel label = total.label();
        if (label != null) {
            open.stream()
                    .filter(heading -> heading.words().equals(label.subject()))
                    .findFirst()
                    .ifPresent(this::leave);
        }
    }

    private void leave(Heading heading) {
        Heading left = open.pop();
        while (!left.equals(heading)) {
            left = open.pop();
        }
    }

    /** The row's own cell, or else what the nearest heading above it says. */
    Cell cell(SourceRow row, String column) {
        afterDetail = true;
        Cell own = roles.cell(row, column);
        if (!own.isEmpty() && column.equals(party)) {
            open.removeIf(heading -> heading.says().keySet().equals(Set.of(party)));
        }
        return own.isEmpty()
                ? open.stream()
                        .map(heading -> heading.says().get(column))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(own)
                : own;
    }
}
