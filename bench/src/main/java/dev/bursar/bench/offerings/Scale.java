package dev.bursar.bench.offerings;

import dev.bursar.bench.compare.Comparison;
import dev.bursar.bench.compare.Contrast;
import java.io.IOException;
import java.util.List;

/** One way in which an offering grows, loaded at a small and a large size. */
interface Scale {

    int SMALL = 10;

    /** Measures offerings that nothing has touched since the server started. */
    List<Contrast> afterRestart(Comparison comparison, int samples) throws IOException;

    List<Contrast> warm(Comparison comparison, int samples) throws IOException, InterruptedException;

    void checkTotals();
}
