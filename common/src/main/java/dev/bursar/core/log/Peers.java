package dev.bursar.core.log;

/** The other nodes on the same store. A word to them may be lost, so it may only ever save them a wait. */
public interface Peers {
    Peers NONE = (readModel, position) -> {};

    /** Says that a query here waits for a read model, in case another node runs it. */
    void want(String readModel, long position);
}
