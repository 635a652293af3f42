package dev.bursar.server.vesting;

/** A schedule in small numbers, which remembers the most that has vested by looking at every second. */
final class NaiveGrant {
    long total;
    long start;
    long cliff;
    long duration;
    long now;
    long vested;
    long claimed;
    boolean cancelled;

    void setTerms(long total, long start, long cliff, long duration) {
        this.total = total;
        this.start = start;
        this.cliff = cliff;
        this.duration = duration;
        look();
    }

    void pass(long seconds) {
        for (long second = 0; second < seconds; second++) {
            now++;
            look();
        }
    }

    long held() {
        return (cancelled ? vested : total) - claimed;
    }

    private void look() {
        while (!cancelled
                && now >= start + cliff
                && vested < total
                && (vested + 1) * duration <= total * (now - start)) {
            vested++;
        }
    }
}
