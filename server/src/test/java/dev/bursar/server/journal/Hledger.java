package dev.bursar.server.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Invocation;
import dev.bursar.server.harness.Reply;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Has hledger check a server's journals, and compares its balances with the API's. */
public record Hledger(Function<String, Reply> get, Path folder) {
    public static boolean isWanted() {
        return "required".equals(System.getenv("BURSAR_HLEDGER"))
                || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "hledger")));
    }

    /** For both groups. Either end may be null. Returns how many balances were compared. */
    public int agreesOn(LocalDate from, LocalDate to) throws IOException {
        String period = (from == null ? "" : "&from=" + from) + (to == null ? "" : "&to=" + to);
        Map<String, BigDecimal> accounts = new TreeMap<>();
        Map<String, BigDecimal> kinds = new TreeMap<>();
        Map<String, Integer> decimals = new TreeMap<>();
        all("assets?limit=100")
                .forEach(asset -> decimals.put(
                        asset.get("id").asString(), asset.get("decimals").asInt()));
        for (JsonNode row : all("audit/balances?limit=100" + (to == null ? "" : "&asOf=" + to + "T23:59:59Z"))) {
            String asset = row.get("asset").asString();
            String kind = row.get("kind").asString();
            BigDecimal debit =
                    new BigDecimal(new BigInteger(row.get("balance").asString()), decimals.get(asset)).negate();
            accounts.put(sideOf(kind) + row.get("account").asString() + ' ' + asset, debit);
            kinds.merge(sideOf(kind) + kind + ' ' + asset, debit, BigDecimal::add);
        }
        kinds.values().removeIf(sum -> sum.signum() == 0);
        assertThat(balances(journal(period))).as("the accounts of %s", period).isEqualTo(accounts);
        assertThat(balances(journal(period + "&group=day")))
                .as("the kinds of %s", period)
                .isEqualTo(kinds);
        return accounts.size();
    }

    String journal(String parameters) {
        return get.apply("audit/journal?format=hledger" + parameters).ok().body();
    }

    /** In the barest locale, where hledger reads nothing but ASCII. */
    Invocation run(String journal, String... arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("books.journal"), journal);
        ProcessBuilder hledger = new ProcessBuilder("hledger", "-f", file.toString());
        hledger.command().addAll(List.of(arguments));
        hledger.environment().put("LC_ALL", "C");
        return Invocation.of(hledger, folder);
    }

    private Map<String, BigDecimal> balances(String journal) throws IOException {
        run(journal, "check", "--strict", "ordereddates").ok();
        Map<String, BigDecimal> balances = new TreeMap<>();
        run(journal, "balance", "--no-total", "--layout=bare", "-O", "csv")
                .ok()
                .lines()
                .skip(1)
                .map(row -> row.replace("\"", "").split(",", -1))
                .forEach(cells -> balances.put(cells[0] + ' ' + cells[1], new BigDecimal(cells[2])));
        balances.values().removeIf(sum -> sum.signum() == 0);
        return balances;
    }

    private List<JsonNode> all(String path) {
        Reply page = get.apply(path).ok();
        List<JsonNode> items = new ArrayList<>(page.list("items"));
        while (!page.at("nextCursor").isNull()) {
            page = get.apply(path + "&cursor=" + page.string("nextCursor")).ok();
            items.addAll(page.list("items"));
        }
        return items;
    }

    private static String sideOf(String kind) {
        return switch (kind) {
            case "world", "debt", "bank", "suspense" -> "assets:";
            case "treasury" -> "equity:";
            default -> "liabilities:";
        };
    }
}
