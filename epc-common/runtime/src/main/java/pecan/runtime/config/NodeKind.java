package pecan.runtime.config;

import java.util.Map;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Names;
import pecan.runtime.document.Node;

/** The kinds of node, in the order in which they start: each after those that it connects to. */
public enum NodeKind {
    OCS_OFCS(10),
    HSS(8),
    PCRF(9),
    DRA(11),
    PGW(4),
    SGW(3),
    MME(2),
    IMS(12);

    /** Of one kind, beside the first. */
    static final int MOST_FURTHER = 9;

    private final int host;

    NodeKind(int host) {
        this.host = host;
    }

    /** Also the name of its section, and of the first node of this kind. */
    public String key() {
        return Names.of(this);
    }

    /** The name of the section with the further nodes of this kind. */
    String furtherKey() {
        return key() + (this == HSS || this == IMS ? "es" : "s");
    }

    /** The first MME has 127.0.0.2 and further ones 127.0.0.21 on; likewise the other kinds. */
    Ipv4Address defaultAddress(int index) {
        return Ipv4Address.parse("127.0.0." + (index == 0 ? host : 10 * host + index));
    }

    /** The further nodes of this kind, by name, each with the keys in which it differs from the first. */
    Map<String, Node> further(Config config) {
        return switch (this) {
            case MME -> config.mmes();
            case SGW -> config.sgws();
            case PGW -> config.pgws();
            case HSS -> config.hsses();
            case PCRF -> config.pcrfs();
            case DRA -> config.dras();
            case IMS -> config.imses();
            case OCS_OFCS -> Map.of();
        };
    }

    /** What a further node does not inherit from the first, as YAML. */
    String ownDefaults(int index, Config first) {
        String others = switch (this) {
            case MME -> ", s1-address: null, code: " + (first.mme().code() + index) % 256;
            case SGW -> ", user-address: null";
            case PGW -> ", tun: pecan" + index;
            case IMS -> ", sip-address: " + first.ims().sipAddress().plus(index);
            case HSS, PCRF, DRA, OCS_OFCS -> "";
        };
        return key() + ": {address: " + defaultAddress(index) + others + "}";
    }
}
