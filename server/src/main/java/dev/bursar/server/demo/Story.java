package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.ADMIN;
import static dev.bursar.server.demo.Cast.AUDREY;
import static dev.bursar.server.demo.Cast.OMAR;
import static dev.bursar.server.demo.Cast.SAM;
import static dev.bursar.server.demo.Cast.TESS;
import static dev.bursar.server.demo.Cast.TICKER;
import static dev.bursar.server.demo.Cast.VERA;

import dev.bursar.server.support.Progress;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;

/** A year of business, made of ordinary commands. */
public final class Story {
    private static final int MONTHS = 12;
    private static final int DAYS_BETWEEN_PLOTS = 4;

    /** Counted from a month's first plot, so that the last comes before the next month's even in February. */
    private static final int LAST_PLOT_DAY = 26;

    private final List<Plot> plots = List.of(
            new OfferingPlot(),
            new InvoicePlot(),
            new LoanPlot(),
            new MarketPlot(),
            new VaultPlot(),
            new VestingPlot(),
            new TimelockPlot(),
            new HoldPlot(),
            new CorrectionPlot(),
            new BankPlot());
    private final Stage stage;

    /** The address is that of a new sandbox. */
    public Story(String address, String adminKey) {
        stage = new Stage(address, adminKey);
    }

    public void play(Progress progress) {
        progress.begin("A year of business", MONTHS);
        ZonedDateTime firstMorning = stage.now().atZone(ZoneOffset.UTC).plusHours(9);
        begin();
        for (int month = 1; month <= MONTHS; month++) {
            ZonedDateTime day = firstMorning.plusMonths(month - 1).plusDays(2);
            for (int turn = 0; turn < plots.size(); turn++) {
                stage.advanceTo(day.plusDays(Math.min(turn * DAYS_BETWEEN_PLOTS, LAST_PLOT_DAY))
                        .plusMinutes(turn * 65L)
                        .toInstant());
                plots.get(turn).month(stage, month);
            }
            progress.reach(month);
        }
        stage.advanceTo(firstMorning.plusMonths(MONTHS).plusDays(1).toInstant());
        plots.forEach(plot -> plot.end(stage));
        handOverToMultisig();
    }

    /** Sets the scene for the first month. */
    public void begin() {
        introduceCast();
        plots.forEach(plot -> plot.begin(stage));
    }

    /** A line for each party worth signing in as: its id, what it is good for, and its key. */
    public String keys() {
        return Arrays.stream(Cast.values())
                .filter(party -> party.goodFor != null)
                .map(party -> "%-10s %-48s %s%n".formatted(party, party.goodFor, stage.key(party)))
                .collect(Collectors.joining());
    }

    private void introduceCast() {
        stage.post(ADMIN, "system/seal-personal-data");
        stage.post(ADMIN, "assets", "{'id': 'USD', 'decimals': 2}");
        stage.post(ADMIN, "assets", "{'id': 'EUR', 'decimals': 2}");
        stage.post(ADMIN, "assets", "{'id': 'GOLD', 'decimals': 3}");
        EnumSet.complementOf(EnumSet.of(ADMIN)).forEach(stage::register);
        stage.post(ADMIN, "roles/verifier/grant", "{'party': '%s'}", VERA);
        stage.post(ADMIN, "roles/auditor/grant", "{'party': '%s'}", AUDREY);
        stage.post(ADMIN, "roles/oracle/grant", "{'party': '%s'}", TICKER);
        stage.post(ADMIN, "roles/treasurer/grant", "{'party': '%s'}", TESS);
    }

    /** Comes last, as the admin can do little alone afterwards. */
    private void handOverToMultisig() {
        Duration delay = Duration.ofHours(1);
        stage.post(
                ADMIN,
                "system/init-multisig",
                "{'owners': ['%s', '%s', '%s'], 'threshold': 2, 'delaySeconds': %d}",
                SAM,
                TESS,
                OMAR,
                delay.toSeconds());
        stage.post(TESS, "proposals", "{'id': 'add-gbp', 'path': '/v1/assets', 'body': {'id': 'GBP', 'decimals': 2}}");
        stage.post(SAM, "proposals/add-gbp/approve");
        stage.advanceTo(stage.now().plus(delay));
        stage.post(TESS, "proposals/add-gbp/execute");
        stage.post(
                TESS,
                "proposals",
                "{'id': 'lower-invoice-fee', 'path': '/v1/system/configure-invoices', 'body': {'platformFeeBps': 150}}");
    }
}
