package dev.bursar.server.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Who and what one telling of a story is about. */
record Cast(List<String> parties, String id, String era, String asset, long amount) {
    static final List<String> PARTIES = List.of("ada", "ben", "cy", "dee", "eve", "fay");
    static final List<String> ASSETS = List.of("USD", "GOLD");

    static Cast draw(Random random, String id, String era) {
        List<String> parties = new ArrayList<>(PARTIES);
        Collections.shuffle(parties, random);
        return new Cast(
                parties.subList(0, 4), id, era, ASSETS.get(random.nextInt(ASSETS.size())), random.nextInt(100, 20_000));
    }
}
