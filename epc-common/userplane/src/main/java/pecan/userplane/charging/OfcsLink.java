package pecan.userplane.charging;

import java.util.List;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** A gateway's way to the OFCS. */
sealed interface OfcsLink permits GtpPrimeLink, RfLink {
    static OfcsLink of(Environment env, NodeConfig node) {
        return switch (node.config().charging().protocol()) {
            case GTP_PRIME -> new GtpPrimeLink(env, node);
            case DIAMETER -> new RfLink(env, node);
        };
    }

    /** Does nothing after the first time. */
    default void connect() {}

    /**
     * Succeeds once the OFCS has taken them all.
     *
     * @param sentUpTo the records up to this number may have been sent before
     */
    Step<Void> send(List<Spool.Entry> records, long sentUpTo);

    default void report(Metrics metrics) {}

    default Step<Void> stop() {
        return Step.done();
    }
}
