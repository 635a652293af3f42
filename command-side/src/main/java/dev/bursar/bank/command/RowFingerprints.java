package dev.bursar.bank.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.bursar.bank.api.AccountNumbers;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.stereotype.Component;

/** Knows a table's rows again after their text has been erased. Without the key, a fingerprint tests no guess at that text. */
@Component
final class RowFingerprints {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int KEY_BYTES = 32;
    private static final int FINGERPRINT_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Index<String> keys;

    RowFingerprints(Indexes indexes) {
        keys = indexes.privateIndex("fingerprint-key", String.class);
    }

    /** Equal rows are told apart by how many came before them. The balance is left out, since another download may lack it. */
    List<String> of(List<StatementLine> rows) {
        Mac mac = mac();
        Map<String, Integer> seen = new HashMap<>();
        List<String> fingerprints = new ArrayList<>();
        for (StatementLine row : rows) {
            String content = Stream.of(
                            row.date(), row.amount(), row.text(), row.counterparty(), row.counterpartyAccount())
                    .map(value -> AccountNumbers.normalised(Objects.toString(value, "")))
                    .collect(joining(" "));
            byte[] digest = mac.doFinal((seen.merge(content, 1, Integer::sum) + " " + content).getBytes(UTF_8));
            fingerprints.add(HexFormat.of().formatHex(digest, 0, FINGERPRINT_BYTES));
        }
        return fingerprints;
    }

    private Mac mac() {
        if (!keys.has(Key.NONE)) {
            byte[] secret = new byte[KEY_BYTES];
            RANDOM.nextBytes(secret);
            keys.put(Key.NONE, HexFormat.of().formatHex(secret));
        }
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(HexFormat.of().parseHex(keys.get(Key.NONE)), ALGORITHM));
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
