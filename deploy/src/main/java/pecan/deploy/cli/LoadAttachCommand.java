package pecan.deploy.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import pecan.deploy.core.Cleanup;
import pecan.deploy.report.Plots;
import pecan.runtime.document.BadInputException;
import pecan.sim.load.Testbed;
import pecan.sim.load.attach.AttachLoad;
import pecan.sim.load.attach.AttachPlan;
import pecan.sim.load.attach.AttachReport;
import pecan.sim.load.attach.Mix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "attach",
        description = "Attaches UEs, or runs a mix of procedures, and measures the rate, latency and cost.")
final class LoadAttachCommand extends LoadTestCommand {
    @Option(names = "--ues", paramLabel = "N", description = "How many UEs attach. Default: 1000.")
    private int ues = 1000;

    @Option(
            names = "--rate",
            paramLabel = "N",
            description =
                    "Starts so many procedures a second, whatever becomes of them. Default: as many as the core takes.")
    private @Nullable Long rate;

    @Option(
            names = "--mix",
            paramLabel = "WEIGHTS",
            description =
                    "What the UEs do once attached, such as attach=1,service-request=4,tau=2,handover=2,detach=1.")
    private @Nullable String mix;

    @Option(names = "--duration", paramLabel = "TIME", description = "How long the mix runs. Default: 10s.")
    private @Nullable String duration;

    @Option(names = "--idle", description = "Releases each UE to idle after its attach.")
    private boolean idle;

    @Option(
            names = "--virtual",
            description = "Runs in virtual time, on a core whose capacity is set by virtual.service-time.")
    private boolean virtual;

    @Option(
            names = "--ignore-overload",
            paramLabel = "N",
            description = "How many of the four eNBs take no notice of Overload Start. Default: 0.")
    private int heedlessEnbs;

    @Override
    int measure() {
        if (duration != null && mix == null) {
            throw new BadInputException(
                    "--duration is the length of a --mix; without one, each of --ues attaches once");
        }
        AttachPlan plan = new AttachPlan(
                ues,
                rate,
                mix == null ? null : Mix.parse(mix),
                time("--duration", requireNonNullElse(duration, "10s")),
                idle,
                heedlessEnbs);
        plan.check(LoadTarget.asked(state(), configured()).config());
        try (Cleanup cleanup = new Cleanup()) {
            Testbed bed = virtual
                    ? LoadTarget.virtual(configured(), ues, cleanup, err())
                    : LoadTarget.choose(state(), configured(), ues, cleanup, err())
                            .start(cleanup, err());
            AttachLoad load = new AttachLoad(bed, plan);
            if (bed.isLive()) {
                cleanup.add(load::close);
            }
            AttachReport report = load.run();
            return conclude(report, out -> new LoadAttachView(out).print(report), Plots.of(report), report.failures());
        }
    }
}
