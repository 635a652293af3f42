package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.invoice.api.InvoiceError;
import dev.bursar.invoice.api.InvoiceMetadata;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.ListingCommand.AddInvoiceTag;
import dev.bursar.invoice.api.ListingCommand.CancelInvoice;
import dev.bursar.invoice.api.ListingCommand.ClearInvoiceMetadata;
import dev.bursar.invoice.api.ListingCommand.RemoveInvoiceTag;
import dev.bursar.invoice.api.ListingCommand.SetInvoiceCategory;
import dev.bursar.invoice.api.ListingCommand.SetInvoiceMetadata;
import dev.bursar.invoice.api.ListingCommand.UploadInvoice;
import dev.bursar.invoice.api.ListingCommand.VerifyInvoice;
import java.math.BigInteger;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Offering an invoice, describing it and verifying it. */
final class InvoiceListingForms {
    private InvoiceListingForms() {}

    static void describe(SitePlan site) {
        site.form(UploadInvoice.class, "Offer an invoice", InvoiceListingForms::offer);
        site.form(VerifyInvoice.class, "Verify invoice", form -> {
            InvoiceReading it = InvoiceReading.of(
                    form.intro("Verify it once you are satisfied that the invoice is real and unpaid."));
            form.aside(new InvoiceCards(it).details())
                    .will((command, effects) -> "Investors will be able to bid on %s, for %s, until %s."
                            .formatted(it.title(), it.money(it.invoice().amount()), it.dueDay()))
                    .did((command, effects) -> "You verified %s. It is open for bids.".formatted(it.title()))
                    .inWords(command -> "Verify %s of %s, for %s"
                            .formatted(
                                    it.title(),
                                    it.who(it.invoice().business()),
                                    it.money(it.invoice().amount())));
        });
        site.form(CancelInvoice.class, "Cancel invoice", form -> {
            InvoiceReading it = InvoiceReading.of(form.intro("This takes the invoice off offer. No money moves."));
            form.warn("Any bids on it end, and it cannot be reopened. You can offer its number again as a new invoice.")
                    .did((command, effects) -> "You cancelled %s, for %s."
                            .formatted(it.title(), it.money(it.invoice().amount())));
        });
        site.form(SetInvoiceMetadata.class, "Save customer details", InvoiceListingForms::customer);
        site.form(
                ClearInvoiceMetadata.class,
                "Remove customer details",
                form -> form.intro(
                                "The customer and the items are taken off the invoice. You can add them again until it is verified.")
                        .did((command, effects) -> "The customer's details are removed."));
        site.form(
                SetInvoiceCategory.class,
                "Change category",
                form -> form.intro("Investors can look for invoices by category.")
                        .did((command, effects) -> "The category is " + command.category() + '.')
                        .fill(form.target(InvoiceView.class)));
        site.form(
                AddInvoiceTag.class,
                "Add a tag",
                form -> form.intro("A tag is a word to find the invoice by. Investors see it too.")
                        .did((command, effects) -> "The invoice has the tag “" + command.tag() + "”."));
        site.form(
                        RemoveInvoiceTag.class,
                        "Remove tag",
                        form -> form.intro("The invoice will no longer be found by it.")
                                .did((command, effects) -> "You removed the tag “" + command.tag() + "”.")
                                .input("tag")
                                .choices(form.target(InvoiceView.class).tags().stream()
                                        .map(tag -> new Choice(tag, tag))
                                        .toList()))
                .unlisted();
    }

    private static void offer(FormDesign<UploadInvoice> form) {
        Show show = form.show();
        form.intro("Enter an invoice that your customer has yet to pay. Nothing binds you until you accept a bid.")
                .order("number", "description", "asset", "amount", "dueDate", "category")
                .will((command, effects) ->
                        "You will offer %s, due %s. A verifier checks the invoice, and then investors can bid."
                                .formatted(show.money(command.amount(), command.asset()), show.day(command.dueDate())))
                .did((command, effects) -> "You offered invoice %s, for %s. A verifier checks it next."
                        .formatted(command.number(), show.money(command.amount(), command.asset())));
        form.input("number", "Invoice number").hint("As it is printed on the invoice.");
        form.input("description", "What it is for").hint("Investors read this.");
        form.input("dueDate", "Due date")
                .typedAs(Notation.endOfDay(form.visit().zone()))
                .hint("You repay the investor by this day.");
        form.input("tags").folded(true).hint("Words to find it by, with commas between them.");
        form.input("asset")
                .choices(new InvoiceAssets(form.visit())
                        .allowed().stream()
                                .map(asset -> Choice.of(asset, asset.value()))
                                .toList());
    }

    private static void customer(FormDesign<SetInvoiceMetadata> form) {
        form.complete(InvoiceListingForms::addTotals).did((command, effects) -> "The customer's details are saved.");
        form.input("customerName", "Customer");
        form.input("customerAddress", "Address");
        form.input("lineItems", "Items");
        form.input("lineItems.description", "Item");
        form.input("lineItems.total").omit();
        InvoiceReading it = InvoiceReading.of(form);
        InvoiceView invoice = it.invoice();
        form.intro("Who owes you this invoice, and for what. The items must add up to " + it.money(invoice.amount())
                        + '.')
                .fill(requireNonNullElse(
                        invoice.metadata(),
                        new InvoiceMetadata(
                                null,
                                null,
                                null,
                                null,
                                List.of(new InvoiceMetadata.LineItem(
                                        invoice.description(), 1, invoice.amount(), invoice.amount())))))
                .refusal(
                        InvoiceError.InvoiceAmountInvalid,
                        refusal -> "The items must add up to " + it.money(invoice.amount()) + '.');
    }

    private static void addTotals(ObjectNode body) {
        for (JsonNode item : body.path("lineItems")) {
            if (item instanceof ObjectNode line) {
                Refusal.require(
                        line.has("quantity") && line.has("unitPrice"),
                        CommonError.InvalidValue,
                        "Give each item a quantity and a unit price.");
                line.put(
                        "total",
                        new BigInteger(line.path("unitPrice").asString())
                                .multiply(line.path("quantity").bigIntegerValue())
                                .toString());
            }
        }
    }
}
