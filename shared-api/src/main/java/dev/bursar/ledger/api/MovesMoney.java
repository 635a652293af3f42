package dev.bursar.ledger.api;

import dev.bursar.core.api.Event;
import java.util.List;

/** An event that carries postings. The ledger applies them in order, and refuses an overdraft. */
public interface MovesMoney extends Event {
    /** A statement numbers its entries within an event, two for each posting. */
    int MOST_POSTINGS = 512;

    List<Posting> postings();
}
