package dev.bursar.invoice.api;

import static dev.bursar.invoice.api.InvoiceError.KYCNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import dev.bursar.party.api.PartyId;

/** A party's KYC record as a business or as an investor. Its value is the party's id. */
public sealed interface KycId extends Target {
    default PartyId party() {
        return new PartyId(value());
    }

    @Override
    default ErrorCode notFoundCode() {
        return KYCNotFound;
    }

    record BusinessId(String value) implements KycId {
        public static BusinessId of(PartyId party) {
            return new BusinessId(party.value());
        }

        @Override
        public String source() {
            return "/businesses/" + value;
        }
    }

    record InvestorId(String value) implements KycId {
        public static InvestorId of(PartyId party) {
            return new InvestorId(party.value());
        }

        @Override
        public String source() {
            return "/investors/" + value;
        }
    }
}
