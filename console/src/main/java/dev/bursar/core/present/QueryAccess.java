package dev.bursar.core.present;

import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QuerySide;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Authenticator;
import dev.bursar.party.command.Credential;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gives each request its way to the queries. */
@Component
public record QueryAccess(Catalog catalog, QuerySide queries, Authenticator authenticator, MoneyFields money) {
    /** The caller's rights are judged anew for each query, since an export can take minutes. */
    public CallerQueries forExport(Credential credential, @Nullable PartyId actAs) {
        return new CallerQueries(this, credential, () -> authenticator.reader(credential, actAs));
    }

    /** They are judged once, so that all of a page is of one reader and one time. */
    public CallerQueries forPage(Credential credential, @Nullable PartyId actAs) {
        Reader reader = authenticator.reader(credential, actAs);
        return new CallerQueries(this, credential, () -> reader);
    }
}
