package dev.bursar.vault.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.vault.api.RevenuePoolView;
import dev.bursar.vault.api.VaultView;
import org.jspecify.annotations.Nullable;

/** A vault as one visitor sees it. */
record VaultAtHand(Visit visit, VaultView view) {
    static VaultAtHand read(Visit visit, String id) {
        return new VaultAtHand(
                visit, visit.query("/vaults/" + id, VaultView.class).one());
    }

    static VaultAtHand of(FormDesign<?> form) {
        return new VaultAtHand(form.visit(), form.target(VaultView.class));
    }
    /** For the page of one of its lists, which is refused when the list is. */
    static VaultAtHand of(Visit visit, String id, String list) {
        visit.query("/vaults/" + id + list, Object.class).page(1);
        return read(visit, id);
    }

    String path() {
        return view.id().source();
    }

    String name() {
        return "Vault " + Show.shortId(view.id());
    }

    Screen subpage(String title) {
        return new Screen(title).below(name(), path());
    }

    <T> Lookup<T> query(String list, Class<T> type) {
        return visit.query(path() + list, type);
    }

    Action command(String text, String verb) {
        return Action.command(text, path() + '/' + verb);
    }

    Shown money(@Nullable Amount amount) {
        return visit.show().money(amount, view.asset());
    }

    UsageAccount account() {
        return new UsageAccount(visit, view.id().account(), view.asset());
    }

    UsageAccount reserveAccount() {
        return new UsageAccount(visit, view.id().side().account(), view.asset());
    }

    PriceList prices() {
        return new PriceList(visit, view.revenuePool());
    }

    boolean isOwner() {
        return visit.is(view.owner());
    }

    boolean isOperator() {
        return isOwner() || visit.is(view.allowedDepositor());
    }

    boolean isSeller() {
        return visit.query(view.revenuePool().source(), RevenuePoolView.class)
                .ifReadable()
                .filter(pool -> visit.is(pool.owner()))
                .isPresent();
    }

    boolean isLow() {
        Amount mark = view.lowBalance();
        return mark != null && !view.balance().isAtLeast(mark);
    }

    boolean hasPricesWaiting() {
        return !view.pricesAccepted() && prices().all().hasAny();
    }
    /** What an emergency withdrawal took from it, or from its reserves, and is still missing. */
    Amount shortfall() {
        return account().shortfall().plus(reserveAccount().shortfall());
    }

    Shown status() {
        if (shortfall().isPositive()) {
            return Shown.badge("Shortfall", Tone.BAD);
        }
        if (view.balance().isZero()) {
            return Shown.badge("Empty", isLow() ? Tone.BAD : Tone.NEUTRAL);
        }
        return isLow() ? Shown.badge("Low balance", Tone.WARNING) : Shown.badge("In credit", Tone.GOOD);
    }
}
