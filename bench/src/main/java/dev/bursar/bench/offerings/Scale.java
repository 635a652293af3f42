package dev.bursar.bench.offerings;

import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Contrast;
import dev.bursar.bench.compare.ServerState;
import java.io.IOException;
import java.util.List;

/** One way in which an offering grows, loaded at a small and a large size. */
interface Scale {

    int SMALL = 10;

    default List<Contrast> measure(ServerState state, Comparison comparison, int samples)
            throws IOException, InterruptedException {
        return state == ServerState.Restarted ? afterRestart(comparison, samples) : warm(comparison, samples);
    }

    /** Measures offerings that nothing has touched since the server started. */
    List<Contrast> afterRestart(Comparison comparison, int samples) throws IOException;

    List<Contrast> warm(Comparison comparison, int samples) throws IOException, InterruptedException;

    void checkTotals();
}
