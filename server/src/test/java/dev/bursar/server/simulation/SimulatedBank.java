package dev.bursar.server.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankCommand.BookStatement;
import dev.bursar.bank.api.BankPayoutCommand.RejectPayouts;
import dev.bursar.bank.api.BankStatement;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.bank.api.StatusReport;
import dev.bursar.bank.api.StatusReport.ReportedBatch;
import dev.bursar.bank.api.StatusReport.ReportedPayment;
import dev.bursar.bank.api.StatusReport.Ruling;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Problem;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.server.simulation.BankDay.Fate;
import dev.bursar.server.simulation.BankNews.Transfer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A bank with balances of its own, which the books must mirror after each of its days. */
final class SimulatedBank {
    private static final Set<String> HALTS = Set.of("ContractPaused", "ContractFrozen");
    private static final Ruling REJECTED = new Ruling(true, "AC01");
    private static final Ruling ACCEPTED = new Ruling(false, null);
    private static final int RECENT_REFERENCES = 8;

    private final Random random;
    private final News news;
    private final Sender sender;
    private final Coverage coverage;
    private final Map<BankAccountId, List<BankStatement>> statements = new HashMap<>();

    SimulatedBank(Random random, News news, Sender sender, Coverage coverage) {
        this.random = random;
        this.news = news;
        this.sender = sender;
        this.coverage = coverage;
    }

    /** Now and then closes a day of one account, and more often if a payment file waits there. */
    void work() {
        Map<BankAccountId, AssetId> accounts = news.bank().accounts();
        for (BankAccountId account : List.copyOf(accounts.keySet())) {
            boolean awaited = !news.bank().openFiles(account).isEmpty();
            if (oneIn(awaited ? 2 : 4 * accounts.size()) && answerFiles(account)) {
                closeDay(account, requireNonNull(accounts.get(account)));
            }
        }
    }

    /** False if the books are halted. */
    private boolean answerFiles(BankAccountId account) {
        for (Map.Entry<String, List<Transfer>> file :
                news.bank().openFiles(account).entrySet()) {
            if (oneIn(4) && !reject(account, file.getKey(), file.getValue())) {
                return false;
            }
        }
        return true;
    }

    private boolean reject(BankAccountId account, String messageId, List<Transfer> transfers) {
        Transfer odd = pick(transfers);
        boolean allButOne = random.nextBoolean();
        ReportedPayment payment = new ReportedPayment(odd.endToEndId(), allButOne ? ACCEPTED : REJECTED);
        RejectPayouts command = new RejectPayouts(
                account,
                new StatusReport(
                        messageId,
                        allButOne ? REJECTED : ACCEPTED,
                        List.of(new ReportedBatch(messageId, null, List.of(payment)))));
        if (!isTaken(command)) {
            return false;
        }
        assertThat(news.bank().openFiles(account).getOrDefault(messageId, List.of()))
                .as("the payouts left after %s", command)
                .isEqualTo(transfers.stream()
                        .filter(transfer -> transfer.equals(odd) == allButOne)
                        .toList());
        assertChangesNothing(command, null);
        return true;
    }

    /** A day that halted books do not take has not happened. */
    private void closeDay(BankAccountId account, AssetId asset) {
        List<BankStatement> earlier = statements.computeIfAbsent(account, absent -> new ArrayList<>());
        BankStatement last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        LocalDate today = LocalDate.ofInstant(news.now(), ZoneOffset.UTC);
        BankDay day = new BankDay(
                last == null || last.closingDate().isBefore(today)
                        ? today
                        : last.closingDate().plusDays(1));
        IntStream.range(0, random.nextInt(1, 5)).forEach(i -> receive(day));
        payOut(day, account);
        if (oneIn(3)) {
            day.charge(Amount.of(random.nextInt(1, 50)));
        }
        BankStatement statement =
                day.statement(last == null ? Amount.of(random.nextInt(-10_000, 100_000)) : last.closing());
        if (!isTaken(new BookStatement(account, statement, true))) {
            return;
        }
        day.checkFates(
                news.bank(),
                account,
                earlier.stream().mapToLong(each -> each.lines().size()).sum());
        earlier.add(statement);
        assertThat(news.bank().openFiles(account))
                .as("the files open after %s", statement)
                .isEmpty();
        if (oneIn(4)) {
            coverage.trial("repeated statements");
            assertChangesNothing(new BookStatement(account, pick(earlier), true), null);
        }
        if (oneIn(8)) {
            coverage.trial("statements after a gap");
            BankDay later = new BankDay(statement.closingDate().plusDays(2));
            later.charge(Amount.of(1));
            assertChangesNothing(
                    new BookStatement(
                            account, later.statement(statement.closing().plus(Amount.of(1))), true),
                    "StatementGap");
        }
        Ledger ledger = sender.node().getBean(Ledger.class);
        Amount mirrored = sender.writer().asWriter(() -> ledger.balance(account.mirror(), asset));
        assertThat(mirrored.negate()).as("the mirror after %s", statement).isEqualTo(statement.closing());
    }

    private void receive(BankDay day) {
        Amount amount = Amount.of(random.nextInt(1, 5_000));
        List<String> all = news.bank().references();
        String reference =
                pick(random.nextBoolean() ? all : all.subList(Math.max(0, all.size() - RECENT_REFERENCES), all.size()));
        switch (random.nextInt(6)) {
            case 0 -> day.receive(amount, "With thanks", null, Fate.UNMATCHED);
            case 1 -> day.receive(amount, mistyped(reference), null, Fate.UNMATCHED);
            case 2 -> day.receive(amount, null, reference, Fate.MATCHED_OR_NOTED);
            case 3 ->
                day.receive(
                        amount,
                        "Ref" + reference.toLowerCase(Locale.ROOT).replaceAll(".{4}", "$0 ") + "thanks",
                        null,
                        Fate.MATCHED_OR_NOTED);
            default -> day.receive(amount, "Paying " + reference, null, Fate.MATCHED_OR_NOTED);
        }
    }

    private String mistyped(String reference) {
        StringBuilder text = new StringBuilder(reference);
        int place = random.nextInt(2, reference.length());
        text.setCharAt(place, reference.charAt(place) == '7' ? '1' : '7');
        return text.toString();
    }

    private void payOut(BankDay day, BankAccountId account) {
        List<Transfer> paid = new ArrayList<>(news.bank().transfers(account, PayoutStatus.Settled));
        news.bank().openFiles(account).forEach((messageId, transfers) -> {
            if (random.nextBoolean()) {
                day.payAsOne(messageId, transfers);
            } else {
                transfers.forEach(transfer -> day.pay(transfer, random.nextBoolean() ? List.of(messageId) : List.of()));
            }
            paid.addAll(transfers);
        });
        if (!paid.isEmpty() && oneIn(3)) {
            Transfer returned = pick(paid);
            Amount lessCharges = returned.amount().minus(Amount.of(random.nextInt(3)));
            day.giveBack(returned, lessCharges.max(Amount.of(1)));
        }
    }

    private boolean isTaken(Command command) {
        Problem problem = sender.sendInternal(command);
        if (problem != null) {
            assertThat(problem.code()).as("%s, for %s", problem, command).isIn(HALTS);
        }
        return problem == null;
    }

    private void assertChangesNothing(Command command, @Nullable String refusal) {
        long before = news.position();
        Problem problem = sender.sendInternal(command);
        assertThat(problem == null ? null : problem.code())
                .as("the refusal of %s", command)
                .isEqualTo(refusal);
        assertThat(news.position()).as("the position after %s", command).isEqualTo(before);
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
