package dev.bursar.core.console.screen;

/** A sentence that must not be missed. */
public record Callout(Tone tone, String text) implements Part {
    public String icon() {
        return switch (tone) {
            case GOOD -> "check-circle-fill";
            case BAD -> "exclamation-octagon-fill";
            case WARNING -> "exclamation-triangle-fill";
            case GOING, NEUTRAL -> "info-circle-fill";
        };
    }
}
