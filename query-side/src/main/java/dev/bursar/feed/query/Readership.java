package dev.bursar.feed.query;

import dev.bursar.core.query.table.Rows;
import dev.bursar.party.api.PartyId;
import java.util.List;

/** Who reads one event, and the changes that the event makes to groups of readers. */
public final class Readership {
    private final Rows rows;
    private final List<String> topics;

    Readership(Rows rows, List<String> topics) {
        this.rows = rows;
        this.topics = topics;
    }

    public void admit(PartyId party) {
        topics.add(Topics.reader(party));
    }

    /** Whoever has the role reads the event, whenever it was granted. */
    public void admitTreasurers() {
        topics.add(Topics.treasurers());
    }

    /** Its members read the event, whenever they joined. */
    public void admitGroup(String group) {
        topics.add(Topics.audience(group));
    }

    public void join(PartyId party, String group) {
        rows.put(new MemberRow(party, group));
    }

    public void leave(PartyId party, String group) {
        rows.remove(MemberRow.class, party, group);
    }

    /** The party reads every event of the source, past and future. */
    public void follow(PartyId party, String source) {
        rows.put(MemberRow.ofWholeSource(party, source));
    }

    /** For an audience's own tables. */
    public Rows rows() {
        return rows;
    }
}
