package dev.bursar.core.console;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Id;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.FormPlan;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Screen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Where products register what they add to the console, at the start. */
public final class SitePlan {
    /** Makes a page. The id is its path's, and empty if that has none. */
    public interface PageMaker {
        Screen of(Visit visit, String id);
    }

    /** Adds to a page of the base, such as a party's. */
    public interface Extension {
        void addTo(Screen screen, Visit visit, String id);
    }

    record PagePlan(String template, PageMaker maker) {}

    final Lexicon lexicon = new Lexicon();
    final List<MenuEntry> menu = new ArrayList<>();
    final Map<String, PagePlan> pages = new HashMap<>();
    final Map<String, List<Extension>> extensions = new HashMap<>();
    final Map<Class<?>, FormPlan<?>> forms = new HashMap<>();
    final Map<Class<?>, Picker> pickers = new HashMap<>();

    final Map<Class<?>, Predicate<Object>> payables = new HashMap<>();

    SitePlan() {}

    public Lexicon words() {
        return lexicon;
    }

    /** The icon is a name from Bootstrap Icons. */
    public MenuEntry menu(MenuEntry.Heading heading, String title, String path, String icon) {
        MenuEntry entry = new MenuEntry(heading, title, path, icon);
        menu.add(entry);
        return entry;
    }

    /** A page at a template such as {@code /parties/{id}}. One at a query's address must be refused just as the query is. */
    public SitePlan page(String template, PageMaker maker) {
        if (pages.put(template, new PagePlan(template, maker)) != null) {
            throw new IllegalStateException("Two pages are at " + template);
        }
        return this;
    }

    /** The home page's template is {@code /}. An extension that reads beyond the visitor's rights is left out from there on. */
    public SitePlan extend(String template, Extension extension) {
        extensions.computeIfAbsent(template, any -> new ArrayList<>()).add(extension);
        return this;
    }

    /** The title is a verb and its object, and is the text of the form's button too. The design runs for each request. */
    public <C extends Command> FormPlan<C> form(Class<C> command, String title, Consumer<FormDesign<C>> design) {
        FormPlan<C> plan = new FormPlan<>(command, title, design);
        forms.put(command, plan);
        return plan;
    }

    /** Offers the choices for every input of this type of id. Without one, they come from its list. */
    public SitePlan picker(Class<? extends Id> id, Picker picker) {
        pickers.put(id, picker);
        return this;
    }

    /** Says of a kind of contract that has a payment reference when a bank transfer would go towards it. Without this, one always would. */
    public <V> SitePlan payableWhile(Class<V> view, Predicate<V> open) {
        payables.put(view, read -> open.test(view.cast(read)));
        return this;
    }
}
