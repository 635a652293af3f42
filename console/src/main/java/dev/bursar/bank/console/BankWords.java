package dev.bursar.bank.console;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.bursar.bank.api.AccountNumbers;
import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.BankError;
import dev.bursar.bank.api.BankPayoutEvent;
import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.EntryStatus;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PaymentFileView;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.bank.api.SuggestionReason;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.Account;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bank's things, statuses and refusals in people's words. */
final class BankWords {
    /** ISO 20022's commonest reasons for a rejection or a return. */
    private static final Map<String, String> REASONS = Map.ofEntries(
            Map.entry("AC01", "The account number is wrong"),
            Map.entry("AC03", "The account number is wrong"),
            Map.entry("AC04", "The account is closed"),
            Map.entry("AC06", "The account is blocked"),
            Map.entry("AG01", "The account does not take such payments"),
            Map.entry("AG02", "The bank did not accept this kind of payment"),
            Map.entry("AM04", "The paying account held too little"),
            Map.entry("AM05", "The bank took it for a duplicate"),
            Map.entry("BE01", "The name does not match the account"),
            Map.entry("BE04", "The payee's address is missing"),
            Map.entry("CNOR", "The payee's bank cannot be reached"),
            Map.entry("DT01", "The date is not valid"),
            Map.entry("FF01", "The bank could not read the file"),
            Map.entry("FOCR", "The payment was recalled"),
            Map.entry("MD07", "The account holder has died"),
            Map.entry("MS02", "The payee refused it"),
            Map.entry("MS03", "The bank gave no reason"),
            Map.entry("RC01", "The BIC is wrong"),
            Map.entry("RJCT", "The bank gave no reason"),
            Map.entry("RR03", "The payee's name or address is missing"),
            Map.entry("RR04", "The bank stopped it for a legal reason"),
            Map.entry("TM01", "The file reached the bank too late"));

    private BankWords() {}

    static void describe(Lexicon words) {
        words.title(BankEntryEvent.BankEntryMatched.class, "Bank transfer")
                .title(BankEntryEvent.BankEntryUnmatched.class, "Bank transfer undone")
                .title(BankEntryEvent.BankEntryBooked.class, "Line of a bank statement")
                .title(BankPayoutEvent.PayoutRequested.class, "Payout asked for")
                .title(BankPayoutEvent.PayoutSettled.class, "Payout paid");
        words.name(
                        BankAccountId.class,
                        "Bank account",
                        BankAccountView.class,
                        (visit, account) -> Shown.text(nameOf(account)))
                .name(
                        BankEntryId.class,
                        "Bank entry",
                        BankEntryView.class,
                        (visit, entry) -> Shown.text("Bank entry " + entry.id().value()))
                .name(
                        PayoutId.class,
                        "Payout",
                        BankPayoutView.class,
                        (visit, payout) ->
                                Shown.text("Payout of " + visit.show().money(payout.amount(), payout.asset())
                                        + (visit.is(payout.party())
                                                ? ""
                                                : " to " + visit.show().name(payout.party()))))
                .name(
                        PaymentFileId.class,
                        "Payment file",
                        PaymentFileView.class,
                        (visit, file) -> Shown.text("Payment file " + Show.shortId(file.id())))
                .account("bank", (visit, account) -> ofAccount(visit, account, "At the bank: "))
                .account(
                        "suspense",
                        (visit, account) -> BankDesk.isOpenTo(visit)
                                ? ofAccount(visit, account, "Bank entries: ")
                                : Shown.text("Bank transfer"))
                .account(
                        PaymentFileId.KIND, (visit, account) -> visit.show().name(new PaymentFileId(account.ownerId())))
                .status(EntryStatus.Unmatched, "To explain", Tone.WARNING)
                .status(EntryStatus.Matched, "Matched", Tone.GOOD)
                .status(PayoutStatus.Requested, "Waiting", Tone.WARNING)
                .status(PayoutStatus.Sent, "Sent", Tone.GOING)
                .status(PayoutStatus.Settled, "Paid", Tone.GOOD)
                .tone(Tone.BAD, PayoutStatus.Failed, PayoutStatus.Returned)
                .status(SuggestionReason.RecordedByHand, "The same amount was lately recorded by hand", Tone.NEUTRAL)
                .status(SuggestionReason.ExactReference, "The reference matches", Tone.NEUTRAL)
                .status(SuggestionReason.NearReference, "The reference nearly matches", Tone.NEUTRAL)
                .status(SuggestionReason.SamePayoutAccount, "It is their payout account", Tone.NEUTRAL)
                .status(SuggestionReason.SameName, "The name matches", Tone.NEUTRAL)
                .status(SuggestionReason.SameAmount, "The amount matches", Tone.NEUTRAL)
                .field(BankError.class, "endToEndId", "Transfer reference", null)
                .field(BankError.class, "messageId", "File reference", null)
                .field(BankError.class, "holderName", "Account holder", null)
                .field(BankError.class, "twin", "Possible duplicate of event", null)
                .field(
                        BankError.class,
                        "returnReason",
                        "Why it came back",
                        (visit, code, record) -> Shown.text(reason(code.toString())))
                .refusal(BankError.NoPayoutAccount, "No payout account has been set yet.")
                .refusal(
                        BankError.PayoutAccountNotReady,
                        (visit, refusal) ->
                                "A new payout account can be used after a day, or once a treasurer confirms it."
                                        + refusal.values().stream()
                                                .filter(Instant.class::isInstance)
                                                .map(time -> " Yours is ready on "
                                                        + visit.show().time((Instant) time) + '.')
                                                .collect(joining()))
                .refusal(
                        BankError.NothingToPay,
                        "No payout can leave this account now. Either none is waiting, or its customer is suspended or in debt.")
                .refusal(BankError.EntryAlreadyMatched, "This entry is matched already. Undo that first.")
                .refusal(BankError.EntryNotMatched, "This entry has not been matched yet.")
                .refusal(
                        BankError.InvalidStatus,
                        "Only a payout that is waiting can be cancelled, and only one that was sent can be marked as failed.")
                .refusal(
                        BankError.PossibleDuplicate,
                        "The same amount was lately taken from this customer by hand. If that is this money, choose “Already recorded by hand”. If not, tick “It is not a duplicate” under More options.");
    }

    static String nameOf(BankAccountView account) {
        return account.asset().value() + " account " + ending(numberOf(account));
    }

    static String numberOf(BankAccountView account) {
        String iban = account.iban();
        return iban != null ? grouped(iban) : requireNonNullElse(account.number(), "");
    }

    /** In fours, as an IBAN is printed. */
    static String grouped(String iban) {
        return AccountNumbers.normalised(iban).replaceAll("(.{4})(?=.)", "$1 ");
    }

    static Shown iban(@Nullable String iban) {
        return iban == null ? Shown.NONE : Shown.code(grouped(iban));
    }

    static String ending(@Nullable String number) {
        String plain = AccountNumbers.normalised(requireNonNullElse(number, ""));
        return "ending " + plain.substring(Math.max(0, plain.length() - 4));
    }

    /** A bank's code in words. Any other text is a treasurer's own. */
    static String reason(@Nullable String code) {
        if (code == null) {
            return "The bank gave no reason";
        }
        return REASONS.containsKey(code)
                ? REASONS.get(code) + " (" + code + ')'
                : code.matches("[A-Z0-9]{3,4}") ? "The bank's code is " + code : code.replaceFirst("\\.$", "");
    }

    /** What explains an entry, as a treasurer would call it. */
    static Shown target(Visit visit, Account to) {
        return to.equals(Account.WORLD)
                ? Shown.text("Already recorded by hand")
                : to.equals(Account.TREASURY)
                        ? Shown.text("Treasury")
                        : visit.show().account(to);
    }

    /** The same, for the middle of a sentence. */
    static String inSentence(Visit visit, Account to) {
        if (to.equals(Account.WORLD)) {
            return "what was recorded by hand";
        }
        String name = visit.show().account(to).text();
        return to.party() != null
                ? name
                : to.kind().equals(PayoutId.KIND) ? "the " + Words.lowered(name) : Words.lowered(name);
    }

    private static Shown ofAccount(Visit visit, Account account, String prefix) {
        Shown name = visit.show().name(new BankAccountId(account.ownerId()));
        return name.reworded(prefix + name);
    }
}
