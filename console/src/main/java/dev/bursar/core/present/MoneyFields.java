package dev.bursar.core.present;

import dev.bursar.core.api.Target;
import dev.bursar.core.catalog.Shape;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which fields of views, events and commands hold money, and which say in what asset. Fields are known by name. */
@Component
public final class MoneyFields {
    /** A product's bean. One that has none is taken to count every amount in the asset of its field {@code asset}. */
    public interface Source {
        default void describeMoney(MoneyFields money) {}
    }

    private final Set<String> currencyFields = new LinkedHashSet<>(List.of("asset"));
    private final Map<String, String> ownCurrencyFields = new HashMap<>();
    private final Set<String> notMoney = new HashSet<>();
    private final Map<String, String> notMoneyBeside = new HashMap<>();

    MoneyFields(List<Source> sources) {
        sources.forEach(source -> source.describeMoney(this));
    }

    /** The amounts beside this field are in the asset that it names, or in that of the contract that it names. */
    public MoneyFields currencyField(String field) {
        currencyFields.add(field);
        return this;
    }

    /** This one amount is in the asset that the other field names. */
    public MoneyFields countedIn(String amount, String currencyField) {
        ownCurrencyFields.put(amount, currencyField);
        return this;
    }

    /** Written like amounts, but counted in shares or in a unit of account. */
    public MoneyFields notMoney(String... fields) {
        notMoney.addAll(List.of(fields));
        return this;
    }

    public MoneyFields notMoneyBeside(String field, String sibling) {
        notMoneyBeside.put(field, sibling);
        return this;
    }

    public boolean isMoney(String field, Set<String> siblings) {
        return !notMoney.contains(field)
                && !(notMoneyBeside.containsKey(field) && siblings.contains(notMoneyBeside.get(field)));
    }

    public boolean namesCurrency(Shape.Field field) {
        return currencyFields.contains(field.name())
                && Target.class.isAssignableFrom(field.accessor().getReturnType());
    }

    Stream<String> currencyFields() {
        return currencyFields.stream();
    }

    @Nullable
    String ownCurrencyField(String amount) {
        return ownCurrencyFields.get(amount);
    }
}
