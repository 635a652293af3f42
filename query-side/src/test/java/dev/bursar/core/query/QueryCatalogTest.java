package dev.bursar.core.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.core.ResolvableType;

class QueryCatalogTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    @Test
    void eachHandlerGivesTheAnswerThatItsQueryNames() {
        assertThat(side.routes())
                .isNotEmpty()
                .allSatisfy(route -> assertThat(ResolvableType.forClass(Query.class, route.type())
                                .getGeneric()
                                .getType())
                        .as(route.name())
                        .isEqualTo(route.answer()));
    }
}
