package pecan.userplane.charging;

import java.util.List;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** A gateway's way to the OFCS. */
sealed interface OfcsLink permits GtpPrimeLink {
    static OfcsLink of(Environment env, NodeConfig node) {
        return new GtpPrimeLink(env, node);
    }

    /** Succeeds once the OFCS has taken them all. */
    Step<Void> send(List<Spool.Entry> records);
}
