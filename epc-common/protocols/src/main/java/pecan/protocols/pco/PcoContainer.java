package pecan.protocols.pco;

import java.util.HexFormat;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;

/** One entry of a PCO: a PPP packet under its protocol number, or a parameter under its container identifier. */
public record PcoContainer(int id, Octets contents) {
    public static final int PCSCF_IPV6 = 0x0001;
    public static final int DNS_IPV6 = 0x0003;
    public static final int PCSCF_IPV4 = 0x000c;
    public static final int DNS_IPV4 = 0x000d;
    public static final int IPV4_LINK_MTU = 0x0010;
    public static final int IPCP = 0x8021;
    public static final int PAP = 0xc023;
    public static final int CHAP = 0xc223;

    public PcoContainer {
        if (id < 0 || id > 0xffff || contents.length() > 0xff) {
            throw new IllegalArgumentException("expected a 16-bit identifier and up to 255 octets in a PCO container");
        }
    }

    /** A UE asks for a parameter with an empty container of that identifier. */
    public static PcoContainer request(int id) {
        return new PcoContainer(id, Octets.EMPTY);
    }

    public static PcoContainer dns(IpAddress server) {
        return new PcoContainer(server instanceof Ipv4Address ? DNS_IPV4 : DNS_IPV6, server.encode());
    }

    public static PcoContainer pcscf(IpAddress server) {
        return new PcoContainer(server instanceof Ipv4Address ? PCSCF_IPV4 : PCSCF_IPV6, server.encode());
    }

    public static PcoContainer mtu(int octets) {
        return new PcoContainer(IPV4_LINK_MTU, Octets.of(octets >> 8, octets));
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits((short) id) + "=" + (id == PAP || id == CHAP ? "(hidden)" : contents);
    }
}
