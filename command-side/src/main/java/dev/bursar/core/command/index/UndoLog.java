package dev.bursar.core.command.index;

import java.util.ArrayList;
import java.util.List;

/** How to take back what the current group has staged, to any mark. */
public final class UndoLog {
    private final List<Runnable> steps = new ArrayList<>();

    public int mark() {
        return steps.size();
    }

    public void add(Runnable step) {
        steps.add(step);
    }

    public void undoTo(int mark) {
        while (steps.size() > mark) {
            steps.remove(steps.size() - 1).run();
        }
    }

    void clear() {
        steps.clear();
    }
}
