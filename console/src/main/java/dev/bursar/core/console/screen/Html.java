package dev.bursar.core.console.screen;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders pages. Every value is escaped, and no template asks otherwise, so users' text stays text. */
public final class Html {
    private static final TemplateEngine TEMPLATES =
            TemplateEngine.createPrecompiled(null, ContentType.Html, Html.class.getClassLoader());

    /**
     * What every form of a page carries.
     *
     * @param sender the party that the page is for
     */
    public record Tokens(String csrf, String sender) {}

    private Html() {}

    /** Without a frame, the page stands alone, as before signing in. */
    public static String page(Screen screen, @Nullable Frame frame, @Nullable Callout notice, Tokens tokens) {
        Map<String, Object> parameters = new HashMap<>(Map.of("screen", screen, "tokens", tokens));
        if (frame != null) {
            parameters.put("frame", frame);
        }
        if (notice != null) {
            parameters.put("notice", notice);
        }
        return render("page.jte", parameters);
    }

    /** A screen's cards alone, for a script to put into a page. */
    public static String cards(Screen screen, Tokens tokens) {
        return render("cards.jte", Map.of("cards", screen.cards(), "tokens", tokens));
    }

    private static String render(String template, Map<String, Object> parameters) {
        StringOutput output = new StringOutput();
        TEMPLATES.render(template, parameters, output);
        return output.toString();
    }
}
