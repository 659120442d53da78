package pecan.protocols.qos;

import static pecan.protocols.qos.TftException.SEMANTIC_IN_FILTER;
import static pecan.protocols.qos.TftException.SYNTACTICAL_IN_FILTER;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PortRange;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowFilter.TrafficClass;

/** The contents of a packet filter, TS 24.008 table 10.5.162. Local means the UE's side. */
final class FilterComponents {
    private static final int IPV4_REMOTE = 0x10;
    private static final int IPV4_LOCAL = 0x11;
    private static final int IPV6_REMOTE = 0x20;
    private static final int IPV6_REMOTE_PREFIX = 0x21;
    private static final int IPV6_LOCAL_PREFIX = 0x23;
    private static final int PROTOCOL = 0x30;
    private static final int LOCAL_PORT = 0x40;
    private static final int LOCAL_PORT_RANGE = 0x41;
    private static final int REMOTE_PORT = 0x50;
    private static final int REMOTE_PORT_RANGE = 0x51;
    private static final int SECURITY_PARAMETER_INDEX = 0x60;
    private static final int TRAFFIC_CLASS = 0x70;
    private static final int FLOW_LABEL = 0x80;

    private static final int IPV4_AND_MASK_LENGTH = 8;
    private static final int IPV6_PREFIX_LENGTH = 17;
    private static final Ipv6Address ALL_ONES = new Ipv6Address(-1, -1);

    private FilterComponents() {}

    static FlowFilter read(FlowDirection direction, OctetReader in) {
        try {
            return readAll(direction, in);
        } catch (TftException refused) {
            throw refused;
        } catch (MalformedException cutShort) {
            throw new TftException(SYNTACTICAL_IN_FILTER, "a packet filter is " + cutShort.getMessage());
        } catch (IllegalArgumentException senseless) {
            throw new TftException(SEMANTIC_IN_FILTER, "in a packet filter, " + senseless.getMessage());
        }
    }

    private static FlowFilter readAll(FlowDirection direction, OctetReader in) {
        IpProtocol protocol = null;
        IpPrefix remote = null;
        PortRange remotePorts = null;
        PortRange uePorts = null;
        TrafficClass trafficClass = null;
        while (in.hasMore()) {
            int type = in.u8();
            switch (type) {
                case IPV4_REMOTE -> remote = once(remote, readIpv4(in));
                case IPV6_REMOTE -> remote = once(remote, readIpv6(in));
                case IPV6_REMOTE_PREFIX -> remote = once(remote, Ipv6Prefix.around(Ipv6Address.read(in), in.u8()));
                // A PDN connection carries only its own address's packets.
                case IPV4_LOCAL -> in.skip(IPV4_AND_MASK_LENGTH);
                case IPV6_LOCAL_PREFIX -> in.skip(IPV6_PREFIX_LENGTH);
                case PROTOCOL -> protocol = once(protocol, new IpProtocol(in.u8()));
                case LOCAL_PORT -> uePorts = once(uePorts, PortRange.of(in.u16()));
                case LOCAL_PORT_RANGE -> uePorts = once(uePorts, new PortRange(in.u16(), in.u16()));
                case REMOTE_PORT -> remotePorts = once(remotePorts, PortRange.of(in.u16()));
                case REMOTE_PORT_RANGE -> remotePorts = once(remotePorts, new PortRange(in.u16(), in.u16()));
                case TRAFFIC_CLASS -> trafficClass = once(trafficClass, new TrafficClass(in.u8(), in.u8()));
                case SECURITY_PARAMETER_INDEX, FLOW_LABEL ->
                    throw new TftException(SEMANTIC_IN_FILTER, "packets are not filtered by IPsec SPI or flow label");
                default ->
                    throw new TftException(
                            SYNTACTICAL_IN_FILTER,
                            "0x" + Integer.toHexString(type) + " is not a component of an IP packet filter");
            }
        }
        boolean anyClass = trafficClass == null || trafficClass.mask() == 0;
        return new FlowFilter(direction, protocol, remote, remotePorts, uePorts, anyClass ? null : trafficClass);
    }

    private static <T> T once(@Nullable T earlier, T value) {
        if (earlier != null) {
            throw new TftException(SYNTACTICAL_IN_FILTER, "a packet filter has both " + earlier + " and " + value);
        }
        return value;
    }

    private static IpPrefix readIpv4(OctetReader in) {
        int address = in.i32();
        int mask = in.i32();
        Ipv4Prefix prefix = new Ipv4Prefix(new Ipv4Address(address & mask), Integer.bitCount(mask));
        requirePrefix(prefix.mask() == mask);
        return prefix;
    }

    private static IpPrefix readIpv6(OctetReader in) {
        Ipv6Address address = Ipv6Address.read(in);
        Ipv6Address mask = Ipv6Address.read(in);
        int length = Long.bitCount(mask.high()) + Long.bitCount(mask.low());
        requirePrefix(ipv6Mask(length).equals(mask));
        return Ipv6Prefix.around(address, length);
    }

    private static void requirePrefix(boolean contiguous) {
        if (!contiguous) {
            throw new TftException(SEMANTIC_IN_FILTER, "a packet filter's address mask is not that of a prefix");
        }
    }

    static Octets encode(FlowFilter flow) {
        OctetWriter out = new OctetWriter();
        switch (flow.remote()) {
            case null -> {}
            case Ipv4Prefix prefix ->
                out.u8(IPV4_REMOTE).octets(prefix.network().encode()).i32(prefix.mask());
            // The shorter form, with a prefix length, is only for UEs that have said that they know it.
            case Ipv6Prefix prefix ->
                out.u8(IPV6_REMOTE)
                        .octets(prefix.network().encode())
                        .octets(ipv6Mask(prefix.length()).encode());
        }
        if (flow.protocol() != null) {
            out.u8(PROTOCOL).u8(flow.protocol().number());
        }
        writePorts(out, LOCAL_PORT, LOCAL_PORT_RANGE, flow.uePorts());
        writePorts(out, REMOTE_PORT, REMOTE_PORT_RANGE, flow.remotePorts());
        if (flow.trafficClass() != null) {
            out.u8(TRAFFIC_CLASS)
                    .u8(flow.trafficClass().value())
                    .u8(flow.trafficClass().mask());
        }
        // A filter needs a component, and this one matches every packet of both IP versions.
        return out.length() == 0 ? Octets.of(TRAFFIC_CLASS, 0, 0) : out.toOctets();
    }

    private static void writePorts(OctetWriter out, int single, int range, @Nullable PortRange ports) {
        if (ports != null && ports.first() == ports.last()) {
            out.u8(single).u16(ports.first());
        } else if (ports != null) {
            out.u8(range).u16(ports.first()).u16(ports.last());
        }
    }

    private static Ipv6Address ipv6Mask(int length) {
        return Ipv6Prefix.around(ALL_ONES, length).network();
    }
}
