package pecan.runtime.config;

import java.time.Duration;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code diameter}. */
public record DiameterConfig(
        @Doc("The silence after which a peer is sent a watchdog (Tw).") @Default("30s")
        Duration watchdog,

        @Doc("The longest wait between attempts to connect (Tc).") @Default("5s")
        Duration reconnect,

        @Doc("The wait for an answer.") @Default("5s") Duration timeout) {
    public DiameterConfig {
        Positive.require(watchdog, reconnect, timeout);
    }
}
