package pecan.runtime.config;

import java.time.Duration;
import java.util.List;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code dns}. */
public record DnsConfig(
        @Doc("The DNS servers that nodes ask, in order. Each node asks from its own address.")
        List<Ipv4Address> servers,

        @Doc("Their port.") @Default("53") @Range(min = 1, max = 65535)
        int port,

        @Doc("The wait for a server's answer. Each server is asked twice.") @Default("1s")
        Duration timeout) {

    public DnsConfig {
        Positive.require(timeout);
    }
}
