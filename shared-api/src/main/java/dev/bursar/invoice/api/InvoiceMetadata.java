package dev.bursar.invoice.api;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidDescription;
import static dev.bursar.invoice.api.InvoiceError.InvoiceAmountInvalid;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Required;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who owes the receivable, and for what. */
public record InvoiceMetadata(
        @Personal @Required @Nullable String customerName,
        @Personal @Required @Nullable String customerAddress,
        @Personal @Required @Nullable String taxId,
        @Personal @Nullable String notes,
        List<LineItem> lineItems) {
    public record LineItem(@OwnLimit String description, long quantity, Amount unitPrice, Amount total) {
        private void requireAddsUp() {
            Limits.requireAtLeast(quantity, 1, InvalidAmount, "quantity");
            unitPrice.requireNotNegative("unitPrice");
            BigInteger product = unitPrice.value().multiply(BigInteger.valueOf(quantity));
            require(
                    product.equals(total.value()),
                    InvalidAmount,
                    "%s must be %d × %s, but is %s.",
                    field("total"),
                    quantity,
                    unitPrice,
                    total);
        }
    }

    public void requireDescribes(Amount amount) {
        Limits.requireLength(requireNonNullElse(customerName, ""), 1, 150, InvalidDescription, "customerName");
        Limits.requireLength(requireNonNullElse(customerAddress, ""), 1, 300, InvalidDescription, "customerAddress");
        Limits.requireLength(requireNonNullElse(taxId, ""), 1, 50, InvalidDescription, "taxId");
        Limits.requireLength(requireNonNullElse(notes, ""), 0, 2_000, InvalidDescription, "notes");
        Limits.requireWithin(
                lineItems.size(), 1, 100, InvalidDescription, field("lineItems").called("The number of lineItems"));
        lineItems.forEach(
                item -> Limits.requireLength(item.description(), 1, 1_024, InvalidDescription, "description"));
        lineItems.forEach(LineItem::requireAddsUp);
        BigInteger sum = lineItems.stream().map(item -> item.total().value()).reduce(BigInteger.ZERO, BigInteger::add);
        require(
                sum.equals(amount.value()),
                InvoiceAmountInvalid,
                "%s must sum to the invoice's %s, but sum to %s.",
                field("lineItems"),
                amount,
                sum);
    }
}
