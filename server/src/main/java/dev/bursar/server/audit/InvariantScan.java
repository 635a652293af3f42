package dev.bursar.server.audit;

import java.util.List;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.type.filter.AssignableTypeFilter;

/** Finds the products' invariants where no application is running. */
public final class InvariantScan {
    private InvariantScan() {}

    public static List<Invariant> onClassPath() {
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            ClassPathBeanDefinitionScanner scanner = new ClassPathBeanDefinitionScanner(context, false);
            scanner.addIncludeFilter(new AssignableTypeFilter(Invariant.class));
            scanner.scan("dev.bursar.*.audit");
            context.refresh();
            return List.copyOf(context.getBeansOfType(Invariant.class).values());
        }
    }
}
