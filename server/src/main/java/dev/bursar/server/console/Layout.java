package dev.bursar.server.console;

import static java.util.stream.Collectors.joining;

import dev.bursar.server.present.Asker;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays any view out as facts, and any list as a grid. */
record Layout(Asker asker, Optional<Currency> currency) {
    /** For views too wide for a grid, the columns that matter most. */
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "OfferingState",
                    List.of(
                            "id",
                            "issuer",
                            "token",
                            "revenueShareBps",
                            "holderCount",
                            "totalDeposited",
                            "totalClaimed"),
            "VestingView",
                    List.of("id", "grantor", "beneficiary", "totalAmount", "vested", "claimed", "endTime", "status"),
            "InvoiceView",
                    List.of("id", "number", "business", "investor", "amount", "outstanding", "dueDate", "status"),
            "LoanView", List.of("id", "pool", "borrower", "amount", "rateBps", "repaymentAmount", "dueAt", "status"),
            "PoolView", List.of("id", "totalAssets", "borrowed", "reserves", "utilizationBps", "rateBps"),
            "ListingView",
                    List.of(
                            "asset",
                            "totalSupplied",
                            "totalDebt",
                            "liquidity",
                            "utilizationBps",
                            "borrowRateBps",
                            "supplyRateBps",
                            "price"),
            "KycView", List.of("id", "submittedAt", "verifiedAt", "verifiedBy", "status"),
            "InvestorView", List.of("id", "tier", "riskLevel", "limit", "paidCount", "defaultedCount", "status"),
            "ProposalView", List.of("id", "proposer", "path", "approvals", "executableAt", "status"),
            "BidView", List.of("bidId", "invoice", "investor", "amount", "expectedReturn", "expiresAt", "status"));

    static Layout at(String path, Asker asker) {
        return new Layout(asker, asker.currencyAt(path));
    }

    /** A block for the view's own values, and one for each part of it that has fields. What is not set is left out. */
    List<Block> blocks(String heading, Object view) {
        Fields fields = Fields.of(view);
        Layout inner = new Layout(asker, asker.currencyOf(fields).or(() -> currency));
        List<Block.Fact> facts = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        fields.values().forEach((name, value) -> {
            if (value != null && Fields.isCompound(value)) {
                blocks.addAll(inner.blocks(Words.of(name), value));
            } else if (value instanceof List<?> items && hasFields(value)) {
                blocks.add(new Block(Words.of(name)).grid(inner.grid(items), ""));
            } else if (value != null && !name.equals("id") && !value.equals(List.of())) {
                facts.add(new Block.Fact(Words.ofField(name), cell(name, fields)));
            }
        });
        if (!facts.isEmpty()) {
            blocks.add(0, new Block(heading).facts(facts));
        }
        return blocks;
    }

    Block.Grid grid(List<?> items) {
        return grid(items, null, row -> List.of());
    }

    /** With a collection, each row's first cell leads to its page there. */
    Block.Grid grid(List<?> items, @Nullable String collection, Function<Fields, List<Link>> actions) {
        List<Fields> records = items.stream().map(Fields::of).toList();
        List<String> names = records.isEmpty()
                ? List.of()
                : COLUMNS.getOrDefault(items.get(0).getClass().getSimpleName(), plainColumns(records));
        List<Block.Row> rows = records.stream()
                .map(record -> {
                    List<Cell> cells = new ArrayList<>(
                            names.stream().map(name -> cell(name, record)).toList());
                    if (collection != null) {
                        cells.set(
                                0,
                                Cell.link(
                                        cells.get(0).text(),
                                        collection + '/' + cells.get(0).text()));
                    }
                    return new Block.Row(cells, actions.apply(record));
                })
                .toList();
        return new Block.Grid(
                IntStream.range(0, names.size())
                        .mapToObj(index -> new Block.Column(
                                Words.ofField(names.get(index)),
                                rows.stream()
                                                .anyMatch(row -> row.cells()
                                                        .get(index)
                                                        .kind()
                                                        .equals(Cell.NUMBER))
                                        ? Cell.NUMBER
                                        : "text"))
                        .toList(),
                rows);
    }

    /** An event's or a result's values on one line. */
    String summary(Object record) {
        Fields fields = Fields.of(record);
        return fields.values().entrySet().stream()
                .filter(field -> field.getValue() != null
                        && !hasFields(field.getValue())
                        && !List.of().equals(field.getValue()))
                .map(field -> Words.ofField(field.getKey()) + ": "
                        + cell(field.getKey(), fields).text())
                .collect(joining(" · "));
    }

    private Cell cell(String name, Fields record) {
        Object value = record.find(name);
        return Cell.of(
                name,
                value,
                Currency.wholeNumber(value) == null ? Optional.empty() : asker.currencyOf(name, record, currency));
    }

    private static List<String> plainColumns(List<Fields> records) {
        return records.get(0).values().keySet().stream()
                .filter(name -> !name.equals("canonicalAmount"))
                .filter(name -> records.stream().anyMatch(record -> record.find(name) != null)
                        && records.stream().noneMatch(record -> hasFields(record.find(name))))
                .toList();
    }

    private static boolean hasFields(@Nullable Object value) {
        return Fields.isCompound(value instanceof List<?> items && !items.isEmpty() ? items.get(0) : value);
    }
}
