package pecan.protocols.diameter.gy;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;

import java.util.List;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;

/** The AVPs of TS 32.299 §7.2 that describe a bearer, in online and in offline charging. */
public final class PsAvps {
    private static final Octets FAMILY_IPV6 = Octets.of(0, 2);
    private static final AvpCode PDP_ADDRESS = tgpp("PDP-Address", 1227);

    /** Charging of the packet-switched domain, by TS 32.251. */
    public static final Avp SERVICE_CONTEXT =
            ietf("Service-Context-Id", 461).text().avp("32251@3gpp.org");

    public static final AvpCode SERVICE_INFORMATION = tgpp("Service-Information", 873);
    public static final AvpCode PS_INFORMATION = tgpp("PS-Information", 874);

    public static final AvpType<ChargingId> CHARGING_ID =
            tgpp("3GPP-Charging-Id", 2).number().map(ChargingId::new, ChargingId::value);
    public static final AvpType<Ipv4Address> GGSN_ADDRESS =
            tgpp("GGSN-Address", 847).ipv4Address();

    private static final AvpType<Integer> PDP_TYPE = tgpp("3GPP-PDP-Type", 3).number();
    private static final Field<Ipv4Address> IPV4 = optional(PDP_ADDRESS.ipv4Address());
    private static final Field<Ipv6Address> IPV6 = optional(PDP_ADDRESS
            .octets(2, 18)
            .map(
                    data -> data.slice(0, 2).equals(FAMILY_IPV6)
                            ? Ipv6Address.read(data.slice(2, data.length()).reader())
                            : null,
                    address -> FAMILY_IPV6.concat(address.encode())));

    /** 3GPP-PDP-Type, and a PDP-Address for each IP version. */
    public static final Field<UeAddress> UE_ADDRESS = new Field<>(
            avps -> {
                Ipv4Address ipv4 = IPV4.read(avps);
                Ipv6Address ipv6 = IPV6.read(avps);
                return ipv4 == null && ipv6 == null ? null : new UeAddress(ipv4, ipv6);
            },
            PsAvps::write);

    private PsAvps() {}

    private static void write(UeAddress address, List<Avp> avps) {
        avps.add(PDP_TYPE.avp(
                switch (address.type()) {
                    case IPV6 -> 2;
                    case IPV4V6 -> 3;
                    default -> 0;
                }));
        IPV4.write(address.ipv4(), avps);
        IPV6.write(address.ipv6(), avps);
    }
}
