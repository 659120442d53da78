package pecan.protocols.pco;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * The value part of a PCO IE, which keeps every container. The typed readers pass over a container that they cannot
 * make sense of, as its receiver must.
 *
 * @param protocolOctet the octet that names the configuration protocol; every value means PPP
 */
public record Pco(int protocolOctet, List<PcoContainer> containers) {
    /** The most that the IE's value part holds in NAS. */
    public static final int MOST_OCTETS = 251;

    private static final int PPP = 0x80;
    private static final int CONTAINER_HEADER = 3;

    public static final Pco EMPTY = of();

    public Pco {
        containers = List.copyOf(containers);
    }

    public static Pco of(PcoContainer... containers) {
        return of(List.of(containers));
    }

    public static Pco of(List<PcoContainer> containers) {
        return new Pco(PPP, containers);
    }

    /** @throws MalformedException if a container is cut short */
    public static Pco decode(Octets octets) {
        OctetReader in = octets.reader();
        int protocolOctet = in.u8();
        List<PcoContainer> containers = new ArrayList<>();
        while (in.hasMore()) {
            containers.add(new PcoContainer(in.u16(), in.octets(in.u8())));
        }
        return new Pco(protocolOctet, containers);
    }

    public Octets encode() {
        OctetWriter out = new OctetWriter().u8(protocolOctet);
        for (PcoContainer container : containers) {
            out.u16(container.id()).u8(container.contents().length()).octets(container.contents());
        }
        return out.toOctets();
    }

    /** These options without the containers for which NAS has no room: an answer can outgrow its request. */
    public Pco fitted() {
        List<PcoContainer> kept = new ArrayList<>();
        int length = 1;
        for (PcoContainer container : containers) {
            int longer = length + CONTAINER_HEADER + container.contents().length();
            if (longer <= MOST_OCTETS) {
                kept.add(container);
                length = longer;
            }
        }
        return new Pco(protocolOctet, kept);
    }

    /** Whether a request has a container with this identifier. */
    public boolean asksFor(int id) {
        for (PcoContainer container : containers) {
            if (container.id() == id) {
                return true;
            }
        }
        return false;
    }

    /** The servers of an answer: those of IPv4, from its DNS containers or else its IPCP packets, then those of IPv6. */
    public List<IpAddress> dnsServers() {
        List<IpAddress> servers = read(PcoContainer.DNS_IPV4, Ipv4Address::read);
        if (servers.isEmpty()) {
            for (Ipcp packet : ipcp()) {
                servers.addAll(packet.dnsServers());
            }
        }
        servers.addAll(read(PcoContainer.DNS_IPV6, Ipv6Address::read));
        return servers;
    }

    /** The P-CSCFs of an answer, those of IPv4 first. */
    public List<IpAddress> pcscfs() {
        List<IpAddress> servers = read(PcoContainer.PCSCF_IPV4, Ipv4Address::read);
        servers.addAll(read(PcoContainer.PCSCF_IPV6, Ipv6Address::read));
        return servers;
    }

    public OptionalInt mtu() {
        List<Integer> mtus = read(PcoContainer.IPV4_LINK_MTU, OctetReader::u16);
        return mtus.isEmpty() ? OptionalInt.empty() : OptionalInt.of(mtus.getFirst());
    }

    public List<Ipcp> ipcp() {
        return read(PcoContainer.IPCP, Ipcp::read);
    }

    public List<Pap> pap() {
        return read(PcoContainer.PAP, Pap::read);
    }

    /** A UE sends both the challenge and the response to it (TS 29.061 §11.2.1.2). */
    public List<Chap> chap() {
        return read(PcoContainer.CHAP, Chap::read);
    }

    private <T> List<T> read(int id, Function<OctetReader, T> reader) {
        List<T> values = new ArrayList<>();
        for (PcoContainer container : containers) {
            if (container.id() == id) {
                try {
                    values.add(reader.apply(container.contents().reader()));
                } catch (MalformedException ignored) {
                    // One faulty container does not spoil the others.
                }
            }
        }
        return values;
    }
}
