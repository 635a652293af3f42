package dev.bursar.bench.rig;

import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** A command of the bench. It has the options that all share, and a rig for as long as it runs. */
public abstract class Workload implements Callable<Integer> {
    @Mixin
    private RigOptions options = new RigOptions();

    /** Measures, and prints the results. */
    protected abstract void run(Rig rig) throws Exception;

    @Override
    public final Integer call() throws Exception {
        try (var rig = new Rig(options)) {
            run(rig);
        }
        return ExitCode.OK;
    }
}
