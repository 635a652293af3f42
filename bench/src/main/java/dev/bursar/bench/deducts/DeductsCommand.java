package dev.bursar.bench.deducts;

import dev.bursar.bench.rig.Rig;
import dev.bursar.bench.rig.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "deducts",
        description = "Vault deducts against pgbench, and all that goes with them. This is the default.")
public final class DeductsCommand extends Workload {
    @Mixin
    Plan plan = new Plan();

    @Override
    protected void run(Rig rig) throws Exception {
        Figures figures = new Figures();
        for (int run = 1; run <= plan.runs; run++) {
            System.err.printf("Run %d of %d%n", run, plan.runs);
            new Run(rig, plan, figures).measure();
        }
        System.out.printf("%s%n%s. %s.%n", figures.markdown(), rig.describe(), plan.timing);
    }
}
