package dev.bursar.server.offering;

import static dev.bursar.server.offering.Wire.object;

import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Changes to the settings and lists that bear on payouts and reports. */
final class Settings {
    private final Twins twins;
    private final ModelOffering model;
    private final Dice dice;

    Settings(Twins twins, Dice dice) {
        this.twins = twins;
        this.model = twins.model;
        this.dice = dice;
    }

    void changeOne() {
        switch (dice.below(12)) {
            case 0, 1, 2 -> pickRounding();
            case 3, 4, 5 -> setDelay(dice.oneOf(0, 0, 1, 10, 20, 3610));
            case 6, 7, 8 -> toggle("blacklist", model.blacklist, dice.holder());
            case 9 ->
                toggle(
                        "whitelist",
                        model.whitelist,
                        model.whitelist.stream().findAny().orElseGet(dice::holder));
            case 10 -> setWindow(model.now.plusSeconds(dice.oneOf(-10, 0, 1)), dice.oneOf(0, 10, 20, 1000));
            default -> setThreshold(BigInteger.valueOf(dice.oneOf(0, 6, 1000)));
        }
    }

    void pickRounding() {
        String mode = dice.oneOf("Truncation", "RoundHalfUp");
        twins.change("set-rounding-mode", object("mode", mode), () -> model.mode = mode);
    }

    /** Lifts whatever could keep a holder from claiming. */
    void liftBars() {
        List.copyOf(model.blacklist).forEach(holder -> toggle("blacklist", model.blacklist, holder));
        List.copyOf(model.whitelist).forEach(holder -> toggle("whitelist", model.whitelist, holder));
        setWindow(model.now, 0);
        setDelay(0);
    }

    private void setDelay(long seconds) {
        twins.change("set-claim-delay", object("delaySeconds", seconds), () -> model.delaySeconds = seconds);
    }

    private void setThreshold(BigInteger amount) {
        twins.change("set-min-revenue-threshold", object("minAmount", amount), () -> model.reports.threshold = amount);
    }

    private void setWindow(Instant start, long seconds) {
        Instant end = start.plusSeconds(seconds);
        twins.change("set-claim-window", object("start", start, "end", end), () -> {
            model.windowStart = start;
            model.windowEnd = end;
        });
    }

    private void toggle(String name, Set<String> list, String holder) {
        if (list.contains(holder)) {
            twins.change(name + "-remove", object("investor", holder), () -> list.remove(holder));
        } else {
            twins.change(name + "-add", object("investor", holder), () -> list.add(holder));
        }
    }
}
