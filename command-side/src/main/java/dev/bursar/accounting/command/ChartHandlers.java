package dev.bursar.accounting.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.accounting.api.ChartAccount;
import dev.bursar.accounting.api.ChartOfAccounts;
import dev.bursar.accounting.api.ChartSet;
import dev.bursar.accounting.api.SetChart;
import dev.bursar.core.api.Event;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.log.Stamp;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class ChartHandlers implements Indexer {
    private static final int MOST_ACCOUNTS = 100;
    private static final Pattern KIND = Pattern.compile("[a-z][a-z-]{0,31}");

    private final Index<ChartOfAccounts> chart;

    ChartHandlers(Indexes indexes) {
        chart = indexes.index("chart", ChartOfAccounts.class);
    }

    @CommandHandler
    void handle(SetChart command, Journal journal) {
        List<ChartAccount> accounts = command.accounts();
        require(
                accounts.size() <= MOST_ACCOUNTS,
                InvalidValue,
                "%s may list %d kinds, but lists %d.",
                field("accounts"),
                MOST_ACCOUNTS,
                accounts.size());
        Set<String> kinds = new HashSet<>();
        for (int i = 0; i < accounts.size(); i++) {
            ChartAccount account = accounts.get(i);
            String path = "accounts[" + i + "].";
            require(
                    KIND.matcher(account.kind()).matches(),
                    InvalidValue,
                    "%s must be what comes before an account's colon, such as party or treasury, but is %s.",
                    field(path + "kind"),
                    Binder.quote(account.kind()));
            require(kinds.add(account.kind()), InvalidValue, "%s repeats %s.", field(path + "kind"), account.kind());
            require(!account.code().isBlank(), InvalidValue, "%s is blank.", field(path + "code"));
            require(!account.name().isBlank(), InvalidValue, "%s is blank.", field(path + "name"));
        }
        if (!accounts.equals(chart.get(Key.NONE, ChartOfAccounts.EMPTY).accounts())) {
            journal.record(command.id(), new ChartSet(accounts));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof ChartSet set) {
            chart.put(Key.NONE, new ChartOfAccounts(set.accounts()));
        }
    }
}
