package dev.bursar.server.imports;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.CurrencyMarks;
import dev.bursar.server.imports.cell.Figure;
import dev.bursar.server.imports.cell.Numbers;
import dev.bursar.server.imports.table.Line;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads each row's amount in the row's asset: its column's, else its format's or its header's, else the usual one. */
public final class Sums {
    public record Sum(String asset, Amount amount) {}

    private final ImportRows rows;
    private final Numbers numbers;
    private final Map<String, Directory.Asset> assets;
    private final Directory.@Nullable Asset usual;
    private final String headerUnit;

    /** @param usualAsset the asset of a row that names none */
    public Sums(ImportRows rows, Numbers numbers, @Nullable AssetId usualAsset) {
        this.rows = rows;
        this.numbers = numbers;
        this.assets = rows.directory().assets();
        this.headerUnit = rows.table().unitOf("amount");
        this.usual = usualAsset == null ? null : assets.get(Directory.key(usualAsset.value()));
        if (usualAsset != null && usual == null) {
            throw usualAsset.notFound();
        }
    }

    public @Nullable Sum read(Line row) {
        String format = rows.table().cell(row, "amount").currency();
        List<String> marks = Stream.of(format, headerUnit)
                .filter(mark -> !mark.isEmpty() && !mark.equals("%"))
                .toList();
        Directory.Asset asset = assetOf(row, marks);
        if (asset == null) {
            return null;
        }
        rows.directory().wording().note(row, asset.id());
        Amount amount = rows.read(row, "amount", cell -> {
            if (headerUnit.equals("%")) {
                throw new BadCell("InvalidAmount", "This column holds percentages. Name another with map.amount=.");
            }
            Figure figure = Figure.of(cell);
            Stream<String> written = figure != null && assets.containsKey(Directory.key(figure.unit()))
                    ? Stream.of(figure.unit())
                    : Stream.empty();
            Stream.concat(marks.stream(), written)
                    .filter(mark -> !CurrencyMarks.suits(mark, asset.id()))
                    .findFirst()
                    .ifPresent(mark -> {
                        throw Numbers.mismatch(mark, asset.id());
                    });
            return numbers.amount(cell, asset.id(), asset.decimals());
        });
        return amount == null ? null : new Sum(asset.id(), amount);
    }

    private Directory.@Nullable Asset assetOf(Line row, List<String> marks) {
        if (rows.table().cell(row, "asset").isEmpty()) {
            // A mark that names no asset for certain leaves the usual one, and then the amount's problem says so.
            Directory.Asset marked = marks.stream()
                    .map(this::meantBy)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(usual);
            if (marked != null) {
                if (usual != null && !marked.equals(usual)) {
                    rows.findings()
                            .warn("Amounts that the file marks as %s were read as that, and not as %s."
                                    .formatted(marked.id(), usual.id()));
                }
                return marked;
            }
        }
        return rows.read(row, "asset", this::asset);
    }

    private Directory.Asset asset(Cell cell) {
        Directory.Asset asset = meantBy(cell.text());
        if (asset == null) {
            throw new BadCell(
                    "AssetNotFound",
                    CurrencyMarks.codesOf(cell.text()).size() > 1
                            ? "Several currencies are written so. Write its code, or send asset= to say which it is."
                            : "No asset has this id. /v1/assets lists them.");
        }
        return asset;
    }

    private Directory.@Nullable Asset meantBy(String mark) {
        Directory.Asset byId = assets.get(Directory.key(mark));
        if (byId != null) {
            return byId;
        }
        if (usual != null && CurrencyMarks.suits(mark, usual.id())) {
            return usual;
        }
        List<String> codes = CurrencyMarks.codesOf(mark);
        return codes.size() == 1 ? assets.get(Directory.key(codes.get(0))) : null;
    }
}
