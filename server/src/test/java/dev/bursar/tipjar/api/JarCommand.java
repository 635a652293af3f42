package dev.bursar.tipjar.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.GeneratedIfAbsent;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.WhenHalted;
import dev.bursar.core.api.Who;
import dev.bursar.ledger.api.AssetId;

/** Anyone may put out a jar, or a tip into one. Its keeper empties it. */
public sealed interface JarCommand extends Command {
    String KEEPER = "keeper";

    @Override
    JarId id();

    @Post(path = "/jars", who = Who.ANYONE)
    record OpenJar(@GeneratedIfAbsent JarId id, AssetId asset) implements JarCommand {}

    @Post(path = "/jars/{id}/tip", who = Who.ANYONE)
    record Tip(JarId id, Amount amount) implements JarCommand {}

    @Post(path = "/jars/{id}/empty", relations = KEEPER, whenHalted = WhenHalted.EXIT)
    record EmptyJar(JarId id) implements JarCommand {}
}
