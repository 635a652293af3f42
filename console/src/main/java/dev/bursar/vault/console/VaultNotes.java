package dev.bursar.vault.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Id;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.vault.api.VaultCommand.SetVaultMetadata;
import dev.bursar.vault.api.VaultCommand.UpdateVaultMetadata;
import dev.bursar.vault.api.VaultEvent.VaultMetadataSet;
import dev.bursar.vault.api.VaultMetadataView;
import java.util.List;

/** A vault's metadata. No query lists it, so its subjects come from the events that added them. */
final class VaultNotes {
    private static final int MOST = 50;
    private static final String LENGTH = "Up to 256 plain letters. Whoever can see the vault can read it.";

    private VaultNotes() {}

    static Screen screen(VaultAtHand vault) {
        Visit visit = vault.visit();
        List<CloudEvent> added = visit.query("/events", CloudEvent.class)
                .with("source", vault.path())
                .with("type", EventCatalog.typeOf(VaultMetadataSet.class).value())
                .first(MOST + 1);
        List<VaultMetadataView> notes = added.stream()
                .limit(MOST)
                .map(line -> (VaultMetadataSet) new Timeline(visit).read(line).data())
                .map(event -> noteOn(vault, event.offeringId().value()).one())
                .toList();
        return vault.subpage("Notes")
                .state(
                        "Short texts that the owner keeps with the vault, one for each subject, such as a plan or a product.")
                .next(vault.command("Add a note", "set-metadata")
                        .rehearsed(false)
                        .onlyIf(vault.isOwner()))
                .add(new Card(
                                "",
                                DataTable.of(notes)
                                        .column(
                                                "Subject",
                                                note -> Shown.text(
                                                        note.offeringId().value()))
                                        .column("Note", note -> Shown.text(note.metadata()))
                                        .actions(note -> List.of(vault.command("Change", "update-metadata")
                                                .with("offeringId", note.offeringId())
                                                .onlyIf(vault.isOwner())))
                                        .ifEmpty("There are no notes for you to see."))
                        .about(added.size() > MOST ? "These are the first " + MOST + '.' : ""));
    }

    static void describe(SitePlan site) {
        site.form(SetVaultMetadata.class, "Add a note", form -> {
                    form.input("offeringId").hint("A short name, such as pro-plan.");
                    form.input("metadata").hint(LENGTH);
                    form.intro("Keep a short text with the vault.")
                            .refusal(
                                    CommonError.AlreadyExists,
                                    refusal ->
                                            "There is a note on this subject already. Change it from the list of notes.")
                            .did((command, effects) -> "You added a note on "
                                    + command.offeringId().value() + '.')
                            .then((command, effects) -> command.id().source() + "/notes");
                })
                .unlisted();
        site.form(UpdateVaultMetadata.class, "Change the note", form -> {
                    form.input("metadata").hint(LENGTH);
                    form.intro("The new text replaces the old one.")
                            .did((command, effects) -> effects.events().isEmpty()
                                    ? null
                                    : "You changed the note on "
                                            + command.offeringId().value() + '.')
                            .then((command, effects) -> command.id().source() + "/notes");
                    String subject = form.visit().parameter("offeringId");
                    if (Id.isWellFormed(subject)) {
                        form.fill(noteOn(VaultAtHand.of(form), subject).one());
                    }
                })
                .unlisted();
    }

    private static Lookup<VaultMetadataView> noteOn(VaultAtHand vault, String subject) {
        return vault.query("/metadata", VaultMetadataView.class).with("offeringId", subject);
    }
}
