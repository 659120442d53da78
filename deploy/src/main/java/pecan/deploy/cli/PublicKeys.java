package pecan.deploy.cli;

import java.util.Optional;
import pecan.deploy.core.StateFolder;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.LabConfig;
import pecan.runtime.config.NodeKind;

/** The test SIMs' keys are public, so anyone whom a real eNB can hear could attach with them. */
final class PublicKeys {
    private PublicKeys() {}

    static Optional<String> warning(StateFolder state, Deployment deployment) {
        return deployment.nodes(NodeKind.MME).stream()
                .map(mme -> mme.config().mme().s1())
                .filter(address -> !address.isLoopback())
                .findFirst()
                .filter(exposed -> {
                    try (SubscriberStore store = state.subscribers(deployment.config())) {
                        return store.hasKey(LabConfig.CREDENTIALS.k());
                    }
                })
                .map(exposed -> "Warning: S1 is at " + exposed
                        + ", off loopback, and the store has test SIMs, whose keys are public."
                        + " For real use, start a new state folder with --set lab.subscribers=0.");
    }
}
