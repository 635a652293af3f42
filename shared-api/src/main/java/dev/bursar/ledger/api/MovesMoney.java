package dev.bursar.ledger.api;

import dev.bursar.core.api.Event;
import java.util.List;

/** An event that carries postings. The ledger applies them in order, and refuses an overdraft. */
public interface MovesMoney extends Event {
    List<Posting> postings();
}
