package dev.bursar.server;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.IdempotencyKey;
import dev.bursar.party.api.PartyId;
import dev.bursar.server.backup.Restore;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("slow")
class BackupUnderLoadIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @ParameterizedTest
    @EnumSource(Store.class)
    void anArchiveHoldsTheReceiptsOfExactlyTheRequestsInItsLog(Store kind, @TempDir Path folder) throws Exception {
        Server server = servers.shared(kind);
        List<Client> payers =
                Stream.generate(() -> server.newPartyWith(1_000_000)).limit(4).toList();
        Reply backup;
        List<TransferLoad.Acknowledged> acknowledged;
        try (TransferLoad load = new TransferLoad(payers, server.newParty())) {
            load.awaitMore(400);
            backup = server.admin().get("/v1/audit/backup").ok();
            load.awaitMore(20);
            acknowledged = load.finish();
        }
        long position = Long.parseLong(backup.header("Bursar-Position"));
        StoreSettings target = new StoreSettings(folder.resolve("data"), true, null, null, null);

        Restore.Summary restored = Declared.bean(Restore.class)
                .run(Files.writeString(folder.resolve("archive"), backup.body()), target, Progress.unseen());

        assertThat(restored.position()).isEqualTo(position).isLessThan(server.position());
        try (SqlStore store = SqlStore.open(target, READ_MODELS)) {
            Set<String> rows = Set.copyOf(
                    new JdbcTemplate(store.dataSource()).queryForList("SELECT row_key FROM private_row", String.class));
            assertThat(acknowledged)
                    .allSatisfy(request -> assertThat(rows.contains(rowOf(request)))
                            .as(request.key())
                            .isEqualTo(request.reply().position() <= position));
        }
    }

    private static String rowOf(TransferLoad.Acknowledged request) {
        return "ik"
                + IdempotencyKey.of(new PartyId(request.sender().id()), request.key(), () -> "")
                        .row()
                        .text();
    }
}
