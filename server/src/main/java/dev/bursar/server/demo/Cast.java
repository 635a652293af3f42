package dev.bursar.server.demo;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The fictional firms and people. Those with something to show have their keys printed. */
enum Cast {
    NORTHWIND("Northwind Solar", "issuer: reports revenue and deposits it"),
    HANA("Hana Sato", "holder: has payouts and a grant to claim"),
    ALDER("Alder Joinery", "business: has invoices, and bids to accept"),
    IVY("Ivy Capital", "investor: bids on invoices and is owed on them"),
    VERA("Vera Lindqvist", "verifier: has KYC and invoices to approve"),
    LENA("Lena Okafor", "lender: vouches for loans, supplies the market"),
    PIXEL("Pixel Couriers", "vault owner: prepays for API calls"),
    TESS("Tess Moreau", "treasurer: has bank lines to explain, and a debt"),
    SAM("Sam Whitlock", "signer: has a proposal to approve"),
    AUDREY("Audrey Marsh", "auditor: reads everything"),
    ADMIN("Admin", "admin: reads everything, moves the clock"),
    BRIGHTWATER("Brightwater Brewing"),
    HARBOR("Harbor Freight Lines"),
    JUNIPER("Juniper Bakery"),
    MERIDIAN("Meridian Partners"),
    KEEL("Keel Mutual"),
    ATLAS("Atlas Maps"),
    OMAR("Omar Haddad"),
    RAJ("Raj Menon"),
    FELIX("Felix Brandt"),
    NOOR("Noor Rahman"),
    TICKER("Ticker Price Feeds");

    final String fullName;
    final @Nullable String goodFor;

    Cast(String fullName) {
        this(fullName, null);
    }

    Cast(String fullName, @Nullable String goodFor) {
        this.fullName = fullName;
        this.goodFor = goodFor;
    }

    /** The party's id. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
