package pecan.runtime.config;

import java.time.Duration;
import pecan.protocols.qos.ByteCount;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code charging}. */
public record ChargingConfig(
        @Doc("Whether the gateways write charging data records.") @Default("true")
        boolean offline,

        @Doc("How records reach the OFCS: in GTP', or as Diameter accounting (Rf).") @Default("gtp-prime")
        Protocol protocol,

        @Doc("A record is closed, and the next opened, after so many bytes both ways together.") @Default("1GB")
        ByteCount volumeLimit,

        @Doc("Likewise after this time, if it has counted anything.") @Default("1h")
        Duration timeLimit,

        @Doc("How long a closed record waits for others to be spooled and sent with.") @Default("100ms")
        Duration batchDelay,

        @Doc("The pause before a gateway tries again to reach a silent OFCS.") @Default("10s")
        Duration retry,

        @Doc(
                "What becomes of a connection that is charged online while the OCS does not answer: it ends, or it goes on and is charged afterwards.")
        @Default("terminate")
        OcsDown ocsDown) {

    public enum Protocol {
        GTP_PRIME,
        DIAMETER
    }

    public ChargingConfig {
        Positive.require(timeLimit, batchDelay, retry);
        if (volumeLimit.bytes() < 1000) {
            throw new IllegalArgumentException("volume-limit must be at least 1kB");
        }
    }

    public enum OcsDown {
        TERMINATE,
        CONTINUE
    }
}
