package dev.bursar.server.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.store.HashChain;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.support.Progress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("slow")
class VerifierTest {
    private final LocalBooks books = new LocalBooks();
    private final JdbcTemplate jdbc = books.jdbc();
    private long funded;
    private long last;

    @BeforeEach
    void writeHistory() {
        books.party("bob", 0);
        books.party("ada", 1000);
        funded = books.books().log().head();
        books.ok(
                "ada",
                "/v1/timelocks",
                "{'id':'t','asset':'USD','amount':'70','claimants':['bob'],'timeBound':{'kind':'After','timestamp':'2090-01-01T00:00:00Z'}}");
        books.ok("admin", "/v1/assets", "{'id':'EUR','decimals':2}");
        last = books.books().log().head();
        books.get("admin", "/v1/assets/EUR");
    }

    @AfterEach
    void close() {
        books.close();
    }

    @Test
    void soundBooksPass() {
        assertThat(verify()).isEqualTo(new Verdict(true, last, List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE event_log SET line = STRINGTOUTF8(REPLACE(UTF8TOSTRING(line), '\"1000\"', '\"1001\"')) WHERE position = ?",
                "UPDATE event_log SET line = X'ff00' WHERE position = ?",
                "UPDATE event_log SET line = X'' WHERE position = ?",
                "UPDATE event_log SET hash = X'00' WHERE position = ?",
                "UPDATE event_log SET type = 'claim' WHERE position = ?",
                "UPDATE event_log SET source = '/parties/bob' WHERE position = ?",
                "DELETE FROM event_log WHERE position = ?",
                "DELETE FROM event_log WHERE position >= ?"
            })
    void aDamagedEventIsNamedFirst(String damage) {
        jdbc.update(damage, funded);
        assertThat(problems()).first().isEqualTo("chain " + funded);
    }

    @Test
    void swappedEventsAreBothNamed() {
        jdbc.update("UPDATE event_log SET position = -position WHERE position IN (?, ?)", funded, funded + 1);
        jdbc.update("UPDATE event_log SET position = ? + position WHERE position < 0", 2 * funded + 1);
        assertThat(problems()).startsWith("chain " + funded).contains("chain " + (funded + 1));
    }

    @Test
    void theHeadMustEndTheChain() {
        jdbc.update("UPDATE log_head SET position = position - 1");
        assertThat(problems()).containsExactly("chain " + (last - 1), "chain " + last);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            party:ada  | write side | UPDATE derived_row SET json = '"931"' WHERE row_key = 'balance party:ada USD'
            party:ada  | write side | UPDATE derived_row SET json = '{' WHERE row_key = 'balance party:ada USD'
            party:bob  | write side | INSERT INTO derived_row VALUES ('balance party:bob USD', '"1"')
            timelock:t | write side | DELETE FROM derived_row WHERE row_key = 'balance timelock:t USD'
            party:ada  | read side  | UPDATE account_balance SET balance = 931 WHERE account = 'party:ada'
            party:bob  | read side  | INSERT INTO account_balance VALUES ('party:bob', 'USD', 1, 'party:bob USD', 1, 1, 1, '')
            timelock:t | read side  | DELETE FROM account_balance WHERE account = 'timelock:t'
            """)
    void aDamagedBalanceIsNamed(String account, String side, String damage) {
        jdbc.update(damage);
        assertThat(problems()).containsExactly("balances " + account);
        assertThat(verify().problems().get(0).detail()).contains(side);
    }

    @Test
    void aContractThatHoldsOtherThanItsBooksSayIsNamedThoughTheChainIsForgedToMatch() {
        jdbc.update(
                "UPDATE event_log SET line = STRINGTOUTF8(REPLACE(UTF8TOSTRING(line), '\"70\",\"claimants', '\"71\",\"claimants'))");
        forgeTheChain();
        assertThat(problems()).containsExactly("contracts timelock:t");
    }

    @Test
    void aReversalOfMoreThanItsEventIsNamedThoughTheChainIsForgedToMatch() {
        books.ok("admin", "/v1/reversals", "{'position':%d,'amount':'900','reason':'x'}".formatted(funded));
        books.ok("admin", "/v1/reversals", "{'position':%d,'amount':'100','reason':'x'}".formatted(funded));
        last += 2;
        assertThat(problems()).isEmpty();

        jdbc.update(
                "UPDATE event_log SET line = STRINGTOUTF8(REPLACE(UTF8TOSTRING(line), '\"100\",\"asset', '\"101\",\"asset'))");
        forgeTheChain();

        assertThat(problems()).containsExactly("contracts " + last);
    }

    @Test
    void aContractThatNoInvariantSpeaksForShouldHoldNothing() {
        assertThat(new Verifier(Declared.CATALOG, List.of())
                        .verify(books.store(), Progress.unseen())
                        .problems())
                .extracting(Verdict.Finding::account)
                .containsExactly("timelock:t");
    }

    @Test
    void aReadModelThatIsBehindIsJudgedWhereItStands() {
        books.stopReadModels();
        books.ok("admin", "/v1/parties/ada/fund", "{'asset':'USD','amount':'5'}");
        assertThat(verify()).isEqualTo(new Verdict(true, last + 1, List.of()));
        jdbc.update("UPDATE account_balance SET balance = 935 WHERE account = 'party:ada'");
        assertThat(problems()).containsExactly("balances party:ada");
    }

    @Test
    void everyPageOfBalancesIsReadAndTheProblemsAreCapped() {
        jdbc.update(
                "INSERT INTO derived_row SELECT 'balance party:p' || x || ' USD', '\"0\"' FROM SYSTEM_RANGE(1, 4500)");
        jdbc.update(
                "INSERT INTO account_balance SELECT 'party:p', 'A' || x, 0, 'party:p A' || x, 1, 1, 1, '' FROM SYSTEM_RANGE(1, 4500)");
        assertThat(problems()).isEmpty();
        jdbc.update("UPDATE account_balance SET balance = 1 WHERE account = 'party:p'");
        assertThat(problems()).hasSize(AuditFindings.MOST_PER_CHECK);
    }

    @Test
    void writesGoOnMeanwhile() {
        CompletableFuture<Void> writes = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 600; i++) {
                books.ok("admin", "/v1/parties/bob/fund", "{'asset':'USD','amount':'1'}");
            }
        });
        do {
            assertThat(verify().problems()).isEmpty();
        } while (!writes.isDone());
        writes.join();
        assertThat(verify()).isEqualTo(new Verdict(true, last + 600, List.of()));
    }

    private Verdict verify() {
        return Declared.bean(Verifier.class).verify(books.store(), Progress.unseen());
    }

    private List<String> problems() {
        return verify().problems().stream()
                .map(problem ->
                        problem.check() + " " + (problem.position() == null ? problem.account() : problem.position()))
                .toList();
    }

    private void forgeTheChain() {
        HashChain chain = new HashChain(HashChain.START);
        for (long position = 1; position <= last; position++) {
            byte[] line = jdbc.queryForObject("SELECT line FROM event_log WHERE position = ?", byte[].class, position);
            jdbc.update("UPDATE event_log SET hash = ? WHERE position = ?", chain.add(line), position);
        }
        jdbc.update("UPDATE log_head SET hash = ?", chain.hex());
    }
}
