package pecan.deploy.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.HeapWatch;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.Nat;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.StateFolder;
import pecan.deploy.log.Logging;
import pecan.deploy.subscribers.Amendments;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.live.LiveNode;
import pecan.runtime.step.Failure;
import pecan.runtime.world.UnavailableException;

/**
 * A node's process under a supervisor, given the node's name and the state folder. It takes its configuration from the
 * supervisor, waits for its word to start, and ends with it. Doing without the command-line parser starts it sooner.
 */
public final class SupervisedNode {
    private SupervisedNode() {}

    public static void main(String[] arguments) throws IOException {
        HeapWatch.start();
        StateFolder state = new StateFolder(Path.of(arguments[1]));
        int status = Epc.DONE;
        try (Cleanup cleanup = new Cleanup()) {
            Deployment deployment = state.run()
                    .orElseThrow(() -> new Failure("the supervisor has gone"))
                    .deployment();
            open(deployment, arguments[0], state, cleanup);
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (Failure | UnavailableException | BadInputException e) {
            System.err.println("epc: " + e.getMessage());
            status = Epc.BAD_INPUT;
        }
        System.exit(status);
    }

    /** Makes this process the node's. */
    static LiveNode open(Deployment core, String name, StateFolder state, Cleanup cleanup) {
        NodeConfig config = core.node(name);
        Consumer<Operations> logging =
                Logging.asNode(config.name(), config.config().log());
        cleanup.add(Logging::flush);
        if (config.kind() == NodeKind.PGW
                && config.config().pgw().nat()
                && config.config().pgw().sgi() == PgwConfig.SgiKind.TUN) {
            cleanup.add(new Nat(config)::close);
        }
        if (config.kind() == NodeKind.HSS) {
            // An import may have died before its rules reached the PCRFs.
            Logger log = LoggerFactory.getLogger(SupervisedNode.class);
            try (SubscriberStore store = state.subscribers(core.config())) {
                new Amendments(store, state, new LiveCore(core), log::info, log::warn).offerRules();
            }
        }
        LiveNode node = Nodes.live(core, name, state);
        cleanup.add(node::close);
        node.serve(logging);
        LoggerFactory.getLogger(SupervisedNode.class)
                .info(
                        "running at {}, with its admin port at {}",
                        config.address(),
                        node.admin().url());
        return node;
    }
}
