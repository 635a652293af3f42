package dev.bursar.server.console;

import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.server.audit.Verdict;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The button that verifies the books, and what it found. */
@Component
@Order(1)
final class VerificationPages implements ProductPages {
    static final String ADDRESS = Address.ROOT + Address.FORMS + "/verify";
    static final String SCOPE = "/audit/verify";

    @Override
    public void describe(SitePlan site) {
        site.extend("/audit", (screen, visit, id) -> {
            if (visit.readsEverything() && visit.queries().isInScope(SCOPE)) {
                screen.add(
                        new Card(
                                        "Verification",
                                        Form.of(Form.Purpose.PLAIN, ADDRESS, "Verify the books", List.of(), List.of()))
                                .about(
                                        "Works out every balance again from the first event, and checks that no event was changed. With a long history this takes a while."));
            }
        });
    }

    static Screen of(Verdict verdict) {
        Screen screen = new Screen("Verification")
                .below("Books", "/audit")
                .status(verdict.ok() ? Shown.badge("Verified", Tone.GOOD) : Shown.badge("Failed", Tone.BAD))
                .figure("Events checked", Shown.count(verdict.position()))
                .figure("Problems found", Shown.count(verdict.problems().size()))
                .printable();
        return verdict.ok()
                ? screen.state(
                        "No event was changed, and every balance and every contract's money agree with the events.")
                : screen.alert(
                                Tone.BAD,
                                "The books do not agree with their history. Tell whoever runs this installation.")
                        .add(new Card(
                                "",
                                DataTable.of(verdict.problems())
                                        .column("Problem", finding -> Shown.text(finding.detail()))
                                        .column(
                                                "Found in",
                                                finding -> Shown.text(
                                                        Words.of(finding.check().name())))
                                        .column("Account", finding -> Shown.text(finding.account()))
                                        .number(
                                                "Event",
                                                finding -> Optional.ofNullable(finding.position())
                                                        .map(Shown::count)
                                                        .orElse(Shown.NONE))));
    }
}
