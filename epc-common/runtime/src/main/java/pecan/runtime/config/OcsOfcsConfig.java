package pecan.runtime.config;

import java.time.Duration;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code ocs-ofcs}. */
public record OcsOfcsConfig(
        @Doc("The charging system's address.") @Default("127.0.0.10")
        Ipv4Address address,

        @Doc("The longest that a stored record waits to be written to a CDR file.") @Default("5min")
        Duration fileInterval,

        @Doc("The most records in one CDR file.") @Default("10000") @Range(min = 1, max = 100000)
        int fileRecords) {

    public OcsOfcsConfig {
        Positive.require(fileInterval);
    }
}
