package pecan.runtime.config;

import java.util.List;
import java.util.Map;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code pgw}. */
public record PgwConfig(
        @Doc("The P-GW's address for S5, Gx and SGi over UDP.") @Default("127.0.0.4")
        Ipv4Address address,

        @Doc("How packets leave the core: in GRE-in-UDP, or through a TUN device, which needs CAP_NET_ADMIN.")
        @Default("udp")
        SgiKind sgi,

        @Doc("The TUN device's name.") @Default("pecan0") String tun,

        @Doc("With tun, masquerades the pools behind this machine's addresses while the P-GW runs. It needs nftables.")
        @Default("false")
        boolean nat,

        @Doc("The link MTU that UEs are told.") @Default("1400") @Range(min = 576, max = 9000)
        int mtu,

        @Doc(
                "With udp, the GRE-in-UDP host (address:port) for each destination prefix. All else goes to the simulator's PDN host.")
        Map<IpPrefix, Endpoint> routes,

        @Doc("The APNs that this P-GW serves. By default, those that no other P-GW names here.")
        List<Apn> apns,

        @Doc("A pool of its own for each APN that it serves beside another P-GW, for subscribers who are fixed to it.")
        Map<Apn, Ipv4Prefix> pools,

        @Doc("Predefined PCC rules by name, which the PCRF turns on by that name.")
        Map<String, RuleConfig> rules) {

    public PgwConfig {
        pools.values().forEach(ApnConfig::checkPool);
        if (!tun.matches("[\\w.-]{1,15}")) {
            throw new IllegalArgumentException(
                    "tun must be a device name of up to 15 letters, digits, dots and hyphens");
        }
    }

    public enum SgiKind {
        UDP,
        TUN
    }
}
