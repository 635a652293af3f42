package dev.bursar.server.imports;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Numbers;
import dev.bursar.server.imports.table.Line;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads each row's amount in the row's asset. */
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
        Directory.Asset asset = usual != null && rows.table().cell(row, "asset").isEmpty()
                ? usual
                : rows.read(row, "asset", this::asset);
        if (asset == null) {
            return null;
        }
        Amount amount = rows.read(row, "amount", cell -> {
            numbers.requireCurrency(headerUnit, asset.id());
            return numbers.amount(cell, asset.id(), asset.decimals());
        });
        return amount == null ? null : new Sum(asset.id(), amount);
    }

    private Directory.Asset asset(Cell cell) {
        Directory.Asset asset = assets.get(Directory.key(cell.text()));
        if (asset == null) {
            throw new BadCell("AssetNotFound", "No asset has this id. /v1/assets lists them.");
        }
        return asset;
    }
}
