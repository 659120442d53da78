package pecan.deploy.cli;

import java.util.concurrent.CountDownLatch;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.StateFolder;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.BadInputException;
import pecan.runtime.live.LiveNode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "node", description = "Runs one node alone, in the foreground.")
final class NodeCommand extends EpcCommand {
    @Parameters(
            paramLabel = "NAME",
            description = "mme, sgw, pgw, hss, pcrf, ocs-ofcs, dra, ims, or the name of a further node.")
    private String name = "";

    @Override
    public Integer call() throws InterruptedException {
        Deployment deployment = configured();
        NodeConfig config = deployment.node(name);
        if (config.isExternal()) {
            throw new BadInputException(name + " is named under external, so it is not for Pecan to run");
        }
        StateFolder state = state().create();
        // An MME has no business in a database server, and need not have its password.
        if (config.kind() == NodeKind.HSS
                || (config.kind() == NodeKind.MME && config.config().database().url() == null)) {
            PublicKeys.warning(state, deployment).ifPresent(err()::println);
        }
        try (Cleanup cleanup = new Cleanup()) {
            LiveNode node = SupervisedNode.open(deployment, name, state, cleanup);
            node.admin().warning().ifPresent(err()::println);
            if (config.kind() == NodeKind.MME) {
                config.config()
                        .mme()
                        .drain()
                        .ifPresent(time -> cleanup.add(() -> node.call(MmeApi.DRAIN, new MmeApi.TimeLimit(time))));
            }
            node.start();
            new CountDownLatch(1).await();
        }
        return Epc.DONE;
    }
}
