package dev.bursar.server.offering;

import static dev.bursar.server.offering.Wire.object;

import dev.bursar.server.offering.ModelShares.Share;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The random commands that histories are made of. Some are meant to be refused. */
final class Moves {
    private final Twins twins;
    private final ModelOffering model;
    private final Dice dice;

    Moves(Twins twins, Dice dice) {
        this.twins = twins;
        this.model = twins.model;
        this.dice = dice;
    }

    void any() {
        switch (dice.below(25)) {
            case 0, 1, 2 -> setShare();
            case 3, 4 -> setShares();
            case 5, 6, 7, 8, 9 -> deposit(dice.periodId(100), dice.amount());
            case 10, 11, 12, 13 -> claim(dice.holder(), dice.oneOf(null, null, 0, 1, 1, 2, 3, 51, -1));
            case 14 -> reclaim();
            case 15, 16 -> report();
            case 17 -> twins.advanceClock(dice.oneOf(1, 9, 10, 10, 20, 3590, 3600));
            case 18, 19, 20, 21 -> voidDeposit();
            case 22 -> setWithholding();
            default -> new Settings(twins, dice).changeOne();
        }
    }

    void setShare() {
        setShare(share(dice.holder()));
    }

    void setShare(Share share) {
        twins.change("set-holder-share", body(share), () -> model.shares.set(List.of(share)));
    }

    void setShares() {
        Stream<String> holders = Stream.generate(dice::holder).limit(dice.below(7));
        List<Share> shares =
                (dice.oneIn(8) ? holders : holders.distinct()).map(this::share).toList();
        twins.change(
                "set-holder-shares",
                object("shares", shares.stream().map(this::body).toList()),
                () -> model.shares.set(shares));
    }

    void deposit(long periodId, BigInteger amount) {
        twins.change(
                "deposit-revenue",
                object("periodId", periodId, "amount", amount),
                () -> model.deposit(periodId, amount));
    }

    /** By the holder, or by the issuer on its behalf. */
    void claim(String holder, Integer maxPeriods) {
        Supplier<JsonNode> rule = () -> model.claim(holder, maxPeriods);
        if (dice.oneIn(3)) {
            twins.send(Terms.ISSUER, "pay-out", object("holder", holder, "maxPeriods", maxPeriods), rule);
        } else {
            twins.send(holder, "claim", maxPeriods == null ? object() : object("maxPeriods", maxPeriods), rule);
        }
    }

    void reclaim() {
        twins.send(Terms.ISSUER, "reclaim", object(), model::reclaim);
    }

    private void voidDeposit() {
        long periodId = model.periods.isEmpty() || dice.oneIn(8)
                ? dice.periodId(100)
                : model.periods.get(model.periods.size() - 1).id;
        boolean byAdmin = dice.oneIn(4);
        twins.change(
                byAdmin ? "admin" : Terms.ISSUER,
                "void-deposit",
                object("periodId", periodId),
                () -> model.voidDeposit(periodId, byAdmin));
    }

    private void setWithholding() {
        String holder = dice.oneIn(3) ? null : dice.holder();
        int rateBps = dice.oneOf(-1, 0, 1, 1500, 3333, 10_000, 10_001);
        String to = dice.holder();
        twins.change(
                "admin",
                "set-withholding",
                object("holder", holder, "rateBps", rateBps, "to", to),
                () -> model.setWithholding(holder, rateBps, to));
    }

    private void report() {
        long periodId = dice.periodId(5);
        BigInteger amount = dice.amount();
        boolean override = dice.oneIn(2);
        twins.send(
                Terms.ISSUER,
                "report-revenue",
                object("periodId", periodId, "amount", amount, "overrideExisting", override),
                () -> model.reports.report(periodId, amount, override));
    }

    private Share share(String holder) {
        return new Share(holder, dice.weight(model.terms.total(), model.shares.roomFor(holder)));
    }

    private JsonNode body(Share share) {
        return object("holder", share.holder(), model.terms.weightField(), share.weight());
    }
}
