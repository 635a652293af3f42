package dev.bursar.tipjar.catalog;

import dev.bursar.core.catalog.Product;
import dev.bursar.tipjar.api.JarCommand;
import dev.bursar.tipjar.api.JarError;
import dev.bursar.tipjar.api.JarEvent;
import org.springframework.stereotype.Component;

@Component
final class TipJarProduct extends Product {
    TipJarProduct() {
        super("tipjars", JarError.values(), JarCommand.class, JarEvent.class);
    }
}
