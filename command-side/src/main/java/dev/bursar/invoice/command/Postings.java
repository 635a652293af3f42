package dev.bursar.invoice.command;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import java.util.ArrayList;
import java.util.List;

/** Gathers an event's movements of one asset, in order, leaving out those of nothing. */
final class Postings {
    private final AssetId asset;
    private final List<Posting> postings = new ArrayList<>();

    private Postings(AssetId asset) {
        this.asset = asset;
    }

    static Postings in(AssetId asset) {
        return new Postings(asset);
    }

    Postings move(Amount amount, Account from, Account to) {
        postings.addAll(Posting.of(from, to, asset, amount));
        return this;
    }

    Postings then(List<Posting> more) {
        postings.addAll(more);
        return this;
    }

    List<Posting> list() {
        return List.copyOf(postings);
    }
}
