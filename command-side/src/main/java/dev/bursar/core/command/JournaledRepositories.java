package dev.bursar.core.command;

import static java.util.Objects.requireNonNull;

import org.axonframework.spring.stereotype.Aggregate;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.StringUtils;

/** Gives each {@code @Aggregate} a {@link JournaledRepository}, under the bean name that Axon's starter looks for. */
public final class JournaledRepositories implements BeanDefinitionRegistryPostProcessor {
    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        ListableBeanFactory beans = (ListableBeanFactory) registry;
        for (String name : registry.getBeanDefinitionNames()) {
            if (registry.getBeanDefinition(name) instanceof AnnotatedBeanDefinition bean
                    && bean.getMetadata().hasAnnotation(Aggregate.class.getName())) {
                Class<?> type = requireNonNull(beans.getType(name));
                registry.registerBeanDefinition(
                        StringUtils.uncapitalize(type.getSimpleName()) + "Repository",
                        new RootBeanDefinition(
                                JournaledRepository.class,
                                () -> new JournaledRepository<>(
                                        beans.getBean(Aggregates.class), beans.getBean(Sources.class), type)));
            }
        }
    }
}
