package dev.bursar.bank.api;

/** Why an account is suggested for an entry, the strongest first. */
public enum SuggestionReason {
    RecordedByHand,
    ExactReference,
    NearReference,
    SamePayoutAccount,
    SameName,
    SameAmount
}
