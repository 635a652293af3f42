package dev.bursar.core.console.form;

import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Paragraph;
import dev.bursar.core.console.screen.Part;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Posting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Who pays whom. Postings between the same two accounts are added up. */
public record MoneyMoves(Visit visit, List<Posting> postings) {
    private static final int MOST_IN_WORDS = 4;
    private static final int MOST_ROWS = 20;

    private record Way(Account from, Account to, AssetId asset) {}

    /** "12.00 USD from you to Ada and 0.30 USD from you to Treasury". */
    public String inWords() {
        List<Map.Entry<Way, BigInteger>> sums = sums();
        List<String> parts = new ArrayList<>(sums.stream()
                .limit(MOST_IN_WORDS)
                .map(sum -> "%s from %s to %s"
                        .formatted(
                                money(sum),
                                inSentence(sum.getKey().from()),
                                inSentence(sum.getKey().to())))
                .toList());
        if (sums.size() > MOST_IN_WORDS) {
            parts.add(Words.count(sums.size() - MOST_IN_WORDS, "more payment"));
        }
        return Words.listed(parts);
    }

    public List<Part> table() {
        List<Map.Entry<Way, BigInteger>> sums = sums();
        DataTable<?> table = DataTable.of(sums.subList(0, Math.min(sums.size(), MOST_ROWS)))
                .column("From", sum -> named(sum.getKey().from()))
                .column("To", sum -> named(sum.getKey().to()))
                .amount("Amount", this::money);
        return sums.size() <= MOST_ROWS
                ? List.of(table)
                : List.of(table, new Paragraph("And " + Words.count(sums.size() - MOST_ROWS, "more payment") + '.'));
    }

    int size() {
        return sums().size();
    }

    private List<Map.Entry<Way, BigInteger>> sums() {
        Map<Way, BigInteger> sums = new LinkedHashMap<>();
        postings.forEach(posting -> sums.merge(
                new Way(posting.from(), posting.to(), posting.asset()),
                posting.amount().value(),
                BigInteger::add));
        return List.copyOf(sums.entrySet());
    }

    private Shown money(Map.Entry<Way, BigInteger> sum) {
        return visit.show().money(sum.getValue(), sum.getKey().asset());
    }

    private Shown named(Account account) {
        return visit.is(account.party()) ? Shown.text("You") : visit.show().accountAlone(account);
    }

    private String inSentence(Account account) {
        return visit.is(account.party()) ? "you" : visit.show().account(account).text();
    }
}
