package pecan.runtime.config;

import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Names;

/** The kinds of node, in the order in which they start: each after those that it connects to. */
public enum NodeKind {
    HSS(8),
    PCRF(9),
    PGW(4),
    SGW(3),
    MME(2);

    private final int defaultHost;

    NodeKind(int defaultHost) {
        this.defaultHost = defaultHost;
    }

    /** Also the name of its section, and of the first node of this kind. */
    public String key() {
        return Names.of(this);
    }

    Ipv4Address defaultAddress() {
        return Ipv4Address.parse("127.0.0." + defaultHost);
    }
}
