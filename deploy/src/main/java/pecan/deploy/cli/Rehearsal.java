package pecan.deploy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.deploy.run.LivePlayer;
import pecan.deploy.run.Script;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.live.LiveNode;

/**
 * Uses once what nodes and commands use at their start, so that the launcher can have the JVM cache those classes.
 * Its core has loopback addresses that no other takes, and it leaves nothing behind.
 */
public final class Rehearsal {

    private Rehearsal() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        StateFolder state = StateFolder.throwaway();
        String capture = state.path().resolve("capture.pcapng").toString();
        Epc.run(out, out, "run", "attach-data-detach", "attach-ciphered", "--virtual", "--ladder", "--pcap", capture);
        Deployment deployment = Deployment.of().movedTo(64);
        List<LiveNode> nodes = new ArrayList<>();
        try {
            for (NodeConfig node : deployment.nodes()) {
                nodes.add(Nodes.live(deployment, node.name(), state));
                nodes.getLast().start();
            }
            Processes.await(() -> LiveCore.running(state, deployment).isPresent(), ofSeconds(10));
            try (CaptureFile file = new CaptureFile(Path.of(capture))) {
                new LivePlayer(state, deployment, file).play(Script.load("attach-data-detach"), 1, out::println);
            }
        } finally {
            nodes.reversed().forEach(LiveNode::close);
            state.delete();
        }
    }
}
