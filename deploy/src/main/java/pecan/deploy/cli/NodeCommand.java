package pecan.deploy.cli;

import java.util.concurrent.CountDownLatch;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.StateFolder;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.live.LiveNode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "node", description = "Runs one node alone, in the foreground.")
final class NodeCommand extends EpcCommand {
    @Parameters(
            paramLabel = "NAME",
            description = "mme, sgw, pgw, hss, pcrf, ocs-ofcs, or a name under mmes, sgws or pgws.")
    private String name = "";

    @Override
    public Integer call() throws InterruptedException {
        Deployment deployment = configured();
        NodeConfig config = deployment.node(name);
        StateFolder state = state().create();
        if (config.kind() == NodeKind.HSS || config.kind() == NodeKind.MME) {
            PublicKeys.warning(state, deployment).ifPresent(err()::println);
        }
        try (Cleanup cleanup = new Cleanup()) {
            LiveNode node = SupervisedNode.open(deployment, name, state);
            cleanup.add(node::close);
            node.start();
            new CountDownLatch(1).await();
        }
        return Epc.DONE;
    }
}
