package dev.bursar.ledger.api;

import dev.bursar.core.api.Amount;
import java.util.ArrayList;
import java.util.List;

/** Gathers an event's movements of one asset, in order, leaving out those of nothing. */
public final class Postings {
    private final AssetId asset;
    private final List<Posting> postings = new ArrayList<>();

    private Postings(AssetId asset) {
        this.asset = asset;
    }

    public static Postings in(AssetId asset) {
        return new Postings(asset);
    }

    public Postings move(Amount amount, Account from, Account to) {
        postings.addAll(Posting.of(from, to, asset, amount));
        return this;
    }

    public List<Posting> list() {
        return List.copyOf(postings);
    }
}
