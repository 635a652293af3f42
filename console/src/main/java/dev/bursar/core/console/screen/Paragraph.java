package dev.bursar.core.console.screen;

public record Paragraph(String text) implements Part {}
