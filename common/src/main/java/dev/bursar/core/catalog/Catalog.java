package dev.bursar.core.catalog;

import java.util.List;
import org.springframework.stereotype.Component;

/** All that the products declare. Routing, authority, batches and OpenAPI come from here. */
@Component
public record Catalog(List<Product> products, CommandCatalog commands, EventCatalog events, ContractAccounts accounts) {
    /** The product that answers for what belongs to no other. */
    public Product core() {
        return products.stream()
                .filter(CoreProduct.class::isInstance)
                .findFirst()
                .orElseThrow();
    }

    /** The product in whose packages a class lies. */
    public Product productOf(Class<?> type) {
        return products.stream()
                .filter(product -> product.messages(Object.class)
                        .anyMatch(message -> home(message).equals(home(type))))
                .findFirst()
                .orElseGet(this::core);
    }

    private static String home(Class<?> type) {
        return type.getPackageName().substring(0, type.getPackageName().lastIndexOf('.'));
    }
}
