package dev.bursar.governance.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.governance.api.EmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyWithdrawalView;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Shortfall;
import dev.bursar.party.api.PartyId;
import java.util.Optional;

/** The latest emergency withdrawal, and what can be done about it. */
record EmergencyCard(Visit visit) {
    Optional<EmergencyWithdrawalView> latest() {
        return lookup().ifReadable();
    }

    Lookup<EmergencyWithdrawalView> lookup() {
        return visit.query("/system/emergency-withdrawal", EmergencyWithdrawalView.class);
    }
    /** Empty if nothing is missing from its account, or the visitor cannot tell. */
    Optional<Amount> shortfallAfter(EmergencyWithdrawalView withdrawal) {
        return visit.query("/accounts/" + withdrawal.account().value() + "/shortfall", Shortfall.class)
                .with("asset", withdrawal.asset())
                .ifReadable()
                .map(Shortfall::amount)
                .filter(amount -> amount.value().signum() > 0);
    }

    String inWords(EmergencyWithdrawalView withdrawal) {
        return inWords(withdrawal.amount(), withdrawal.asset(), withdrawal.account(), withdrawal.to());
    }

    String inWords(Amount amount, AssetId asset, Account from, PartyId to) {
        return "%s from %s to %s"
                .formatted(
                        visit.show().money(amount, asset),
                        visit.show().account(from),
                        visit.show().name(to));
    }

    Card card() {
        Card card = new Card("Emergency withdrawal")
                .about(
                        "During a pause or a freeze the admin can take money out of a contract, a day after announcing it.");
        EmergencyWithdrawalView latest = latest().orElse(null);
        if (latest == null || latest.status() != EmergencyWithdrawal.Status.Pending) {
            card.offer(SettingsPage.command("Announce one", "initiate-emergency-withdrawal")
                    .dangerous()
                    .onlyIf(visit.system().admin() != null)
                    .closedIf(!visit.system().paused() && !visit.system().frozen(), "Pause or freeze Bursar first."));
        }
        if (latest == null) {
            return card.text("There has been none.");
        }
        Show show = visit.show();
        Facts facts = new Facts()
                .add("Latest", show.status(latest.status()))
                .add("Amount", show.money(latest.amount(), latest.asset()))
                .add("From", show.account(latest.account()))
                .add("To", show.name(latest.to()));
        shortfallAfter(latest)
                .ifPresent(missing -> facts.add(
                        "Still missing",
                        show.money(missing, latest.asset())
                                .toned(Tone.BAD)
                                .withNote("The contract pays nothing out until this is back."),
                        SettingsPage.command("Put it back", "restore-account")));
        if (latest.status() == EmergencyWithdrawal.Status.Pending) {
            facts.add(
                    "Can be carried out",
                    "From %s until %s".formatted(show.time(latest.unlockAt()), show.time(latest.expiresAt())));
            card.offer(SettingsPage.command("Carry it out", "execute-emergency-withdrawal")
                            .with("nonce", latest.nonce())
                            .dangerous()
                            .closedIf(
                                    latest.untilUnlockSeconds() > 0 && !visit.isSigner(),
                                    "It is locked until " + show.time(latest.unlockAt()) + '.'))
                    .offer(SettingsPage.command("Cancel it", "cancel-emergency-withdrawal")
                            .with("nonce", latest.nonce()));
        }
        return card.add(facts);
    }
}
