package dev.bursar.server.proof;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.proof.command.LogKeys;
import dev.bursar.proof.query.TreeQueries.ConsistencyProof;
import dev.bursar.proof.query.TreeQueries.GetRoot;
import dev.bursar.proof.query.TreeQueries.InclusionProof;
import dev.bursar.proof.query.TreeQueries.ProveConsistency;
import dev.bursar.proof.query.TreeQueries.ProveInclusion;
import dev.bursar.proof.tree.TreeHash;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Endpoint.Spec;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The tree comes from the query side, and the key from the command side. */
@Configuration(proxyBeanMethods = false)
class ProofRoutes {
    public record GetLogKey() {}

    public record GetCheckpoint() {}

    public record GetEventReceipt(long position) {}

    public record PublishedKey(String origin, String verifierKey) {}

    private final Books books;
    private final LogKeys keys;

    ProofRoutes(Books books, LogKeys keys) {
        this.books = books;
        this.keys = keys;
    }

    @Bean
    Endpoint logKeyEndpoint() {
        Spec spec = Spec.json(
                "/audit/key", GetLogKey.class, "The key that checkpoints are signed with. Public.", PublishedKey.class);
        return new ProofEndpoint<>(books, spec, GetLogKey.class, (asked, reader, size) -> {
            VerifierKey key = VerifierKey.of(keys.get());
            return new PublishedKey(key.name(), key.text());
        });
    }

    @Bean
    Endpoint checkpointEndpoint() {
        Spec spec = Spec.stream(
                "/audit/checkpoint",
                GetCheckpoint.class,
                "The log's size and Merkle root, as a signed note. Public.",
                ProofEndpoint.TEXT);
        return new ProofEndpoint<>(books, spec, GetCheckpoint.class, (asked, reader, size) -> checkpoint(size, reader));
    }

    @Bean
    Endpoint inclusionEndpoint() {
        Spec spec = Spec.json(
                "/audit/inclusion",
                ProveInclusion.class,
                "The proof that an event is in the tree of a size. For whoever may read the event.",
                InclusionProof.class);
        return new ProofEndpoint<>(books, spec, ProveInclusion.class, (asked, reader, size) -> ask(asked, reader));
    }

    @Bean
    Endpoint consistencyEndpoint() {
        Spec spec = Spec.json(
                "/audit/consistency",
                ProveConsistency.class,
                "The proof that the log only grew from one size to another. Public.",
                ConsistencyProof.class);
        return new ProofEndpoint<>(books, spec, ProveConsistency.class, (asked, reader, size) -> ask(asked, reader));
    }

    @Bean
    Endpoint eventReceiptEndpoint() {
        Spec spec = Spec.stream(
                "/audit/receipt",
                GetEventReceipt.class,
                "One file with an event, its proof and a checkpoint. For whoever may read the event.",
                ProofEndpoint.TEXT);
        return new ProofEndpoint<>(books, spec, GetEventReceipt.class, (asked, reader, size) -> {
            InclusionProof proof = (InclusionProof) ask(new ProveInclusion(asked.position(), size), reader);
            return new EventReceipt(proof.line(), proof.position(), proof.hashes(), checkpoint(size, reader)).text();
        });
    }

    private String checkpoint(long size, Reader reader) {
        return new TreeHead(size, TreeHash.read((String) ask(new GetRoot(size), reader))).signedBy(keys.get());
    }

    private Object ask(Object query, Reader reader) {
        return books.queries().ask(QueryRequest.of(query), reader).body();
    }
}
