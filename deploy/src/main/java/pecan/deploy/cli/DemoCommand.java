package pecan.deploy.cli;

import java.nio.file.Path;
import java.util.SplittableRandom;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.run.Ladder;
import pecan.deploy.run.LivePlayer;
import pecan.deploy.run.Script;
import pecan.runtime.config.Deployment;
import pecan.runtime.step.Failure;
import pecan.sim.scenario.ScenarioRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Starts the core, attaches a UE, passes packets, detaches it, and shows the call flow.")
final class DemoCommand extends EpcCommand {
    @Option(names = "--pcap", paramLabel = "FILE", description = "Where the capture goes. Default: ${DEFAULT-VALUE}.")
    private Path pcap = Path.of("demo.pcapng");

    @Override
    public Integer call() {
        Deployment configured = configured();
        ScenarioRun.Verdict verdict;
        try (CaptureFile capture = new CaptureFile(pcap)) {
            verdict = new LivePlayer(state(), configured, capture)
                    .play(Script.load("attach-data-detach"), new SplittableRandom().nextLong(), err()::println);
        }
        out().print("\n" + Ladder.of(verdict.signals(), Integer.MAX_VALUE) + "\n");
        out().println("The capture is " + pcap + ". Open it with: wireshark " + pcap);
        if (verdict.failure() != null) {
            throw new Failure(verdict.failure());
        }
        return Epc.DONE;
    }
}
