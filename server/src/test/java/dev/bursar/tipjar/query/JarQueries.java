package dev.bursar.tipjar.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.tipjar.api.JarId;
import dev.bursar.tipjar.api.JarQuery.GetJar;
import dev.bursar.tipjar.api.JarQuery.ListJars;
import dev.bursar.tipjar.api.JarView;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class JarQueries implements AccountReaders {
    @QueryHandler
    Page<JarView> handle(ListJars query, Reader reader, Views views, Paging paging) {
        return views.from(JarRow.class).readBy(reader, JarRow::keeper).page(JarRow::position, paging, JarRow::view);
    }

    @QueryHandler
    JarView handle(GetJar query, Reader reader, Views views) {
        JarRow jar = views.existing(JarRow.class, query.id());
        reader.requireIs(jar.keeper());
        return jar.view();
    }

    @Override
    public String accountKind() {
        return "jar";
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        handle(new GetJar(new JarId(id)), reader, views);
    }
}
