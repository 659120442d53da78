package pecan.deploy.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import org.slf4j.LoggerFactory;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.StateFolder;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.live.LiveNode;
import pecan.runtime.step.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "node", description = "Runs one node alone, in the foreground.")
final class NodeCommand extends EpcCommand {
    @Parameters(paramLabel = "NAME", description = "mme, sgw, pgw, hss or pcrf.")
    private String name = "";

    /** The node takes its configuration from the supervisor, waits for its word to start, and ends with it. */
    @Option(names = "--supervised", hidden = true)
    private boolean supervised;

    @Override
    public Integer call() throws IOException, InterruptedException {
        StateFolder state = state();
        Deployment deployment = supervised
                ? state.run()
                        .orElseThrow(() -> new Failure("the supervisor has gone"))
                        .deployment()
                : configured();
        NodeConfig config = deployment.node(name);
        Logging.asNode(name, config.config().log().level());
        if (!supervised && config.kind() == NodeKind.HSS) {
            PublicKeys.warning(state, deployment).ifPresent(err()::println);
        }
        try (Cleanup cleanup = new Cleanup()) {
            LiveNode node = LiveNode.open(
                    name,
                    config.admin(),
                    state.path(),
                    env -> Nodes.create(env, config, () -> state.subscribers(config.config())));
            cleanup.add(node::close);
            LoggerFactory.getLogger(NodeCommand.class)
                    .info("running at {}, with its admin port at http://{}", config.address(), config.admin());
            if (supervised) {
                System.in.transferTo(OutputStream.nullOutputStream());
            } else {
                node.start();
                new CountDownLatch(1).await();
            }
        }
        return Epc.DONE;
    }
}
