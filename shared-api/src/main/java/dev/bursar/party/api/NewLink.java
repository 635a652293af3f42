package dev.bursar.party.api;

public record NewLink(LinkId linkId) {}
