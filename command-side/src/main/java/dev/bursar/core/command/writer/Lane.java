package dev.bursar.core.command.writer;

import dev.bursar.party.api.PartyId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Waiting jobs, of which the parties take one each in turn. */
final class Lane {
    private static final class Waiting {
        final Deque<Job<?>> jobs = new ArrayDeque<>();
        int commands;
    }

    private final int capacity;
    private final Map<PartyId, Waiting> byParty = new HashMap<>();
    private final Deque<Waiting> turns = new ArrayDeque<>();
    private int commands;
    private int jobs;

    Lane(int capacity) {
        this.capacity = capacity;
    }

    /** A party may hold no more than is left free, so the heaviest is the first to be refused. */
    boolean offer(Job<?> job) {
        Waiting own = byParty.getOrDefault(job.sender(), new Waiting());
        if (own.commands + job.commands() > capacity - commands) {
            return false;
        }
        if (own.jobs.isEmpty()) {
            byParty.put(job.sender(), own);
            turns.add(own);
        }
        own.jobs.add(job);
        own.commands += job.commands();
        commands += job.commands();
        jobs++;
        return true;
    }

    Job<?> take() {
        Waiting next = turns.remove();
        Job<?> job = next.jobs.remove();
        next.commands -= job.commands();
        commands -= job.commands();
        jobs--;
        if (next.jobs.isEmpty()) {
            byParty.remove(job.sender());
        } else {
            turns.add(next);
        }
        return job;
    }

    int commands() {
        return commands;
    }

    int jobs() {
        return jobs;
    }
}
