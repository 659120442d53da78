package pecan.protocols.diameter.gx;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PortRange;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;

/**
 * A flow as text, such as {@code permit out 17 from 192.0.2.1 5060 to assigned}: RFC 6733 §4.3.1, without what
 * TS 29.212 §5.4.2 forbids (deny, negation and options).
 *
 * @param out "permit out", which goes from the remote end to the UE whatever the flow's direction; "in" is the reverse
 */
public record IpFilterRule(boolean out, @Nullable IpProtocol protocol, End from, End to) {
    public static final AvpType<IpFilterRule> FLOW_DESCRIPTION =
            AvpCode.tgpp("Flow-Description", 507).text().map(IpFilterRule::parse, IpFilterRule::toString);

    private static final int MOST_PORT_RANGES = 16;

    /**
     * @param assigned stands for the UE's address
     * @param ports empty for all
     */
    public record End(@Nullable IpPrefix prefix, boolean assigned, List<PortRange> ports) {
        /** How strongly the address says that this is the UE's end; negative if it cannot be. */
        private int likeness(UeAddress ue) {
            Ipv4Address ipv4 = ue.ipv4();
            Ipv6Address ipv6 = ue.ipv6();
            return switch (prefix) {
                case null -> assigned ? 2 : 0;
                case Ipv4Prefix block when ipv4 != null && block.contains(ipv4) -> block.length() == 32 ? 1 : 0;
                case Ipv6Prefix block when ipv6 != null && block.overlaps(ipv6.link()) -> block.length() >= 64 ? 1 : 0;
                default -> -1;
            };
        }

        @Override
        public String toString() {
            StringBuilder text = new StringBuilder(assigned ? "assigned" : prefix == null ? "any" : address(prefix));
            for (int i = 0; i < ports.size(); i++) {
                text.append(i == 0 ? ' ' : ',').append(ports.get(i));
            }
            return text.toString();
        }

        private static String address(IpPrefix prefix) {
            return (prefix.equals(prefix.network().alone()) ? prefix.network() : prefix).toString();
        }
    }

    static IpFilterRule of(FlowFilter filter) {
        return new IpFilterRule(
                true,
                filter.protocol(),
                new End(filter.remote(), false, listed(filter.remotePorts())),
                new End(null, true, listed(filter.uePorts())));
    }

    public static IpFilterRule parse(String text) {
        List<String> words = List.of(text.trim().split("\\s+", -1));
        int to = words.indexOf("to");
        if (to < 5
                || !words.get(0).equals("permit")
                || !List.of("in", "out").contains(words.get(1))
                || !words.get(3).equals("from")) {
            throw new IllegalArgumentException("expected permit out PROTOCOL from ADDRESS [PORTS] to ADDRESS [PORTS]");
        }
        return new IpFilterRule(
                words.get(1).equals("out"),
                words.get(2).equals("ip") ? null : IpProtocol.parse(words.get(2)),
                end(words.subList(4, to)),
                end(words.subList(to + 1, words.size())));
    }

    /**
     * One filter for each pair of port ranges. PCRFs differ on which end is the UE's, above all for uplink flows, so
     * where the addresses tell, they decide.
     */
    List<FlowFilter> filters(FlowDirection direction, FlowFilter.@Nullable TrafficClass trafficClass, UeAddress ue) {
        int lead = from.likeness(ue) - to.likeness(ue);
        boolean fromUe = lead == 0 ? !out : lead > 0;
        End local = fromUe ? from : to;
        End remote = fromUe ? to : from;
        List<FlowFilter> filters = new ArrayList<>();
        for (int i = 0; i < Math.max(1, remote.ports.size()); i++) {
            for (int j = 0; j < Math.max(1, local.ports.size()); j++) {
                filters.add(new FlowFilter(
                        direction,
                        protocol,
                        remote.prefix,
                        remote.ports.isEmpty() ? null : remote.ports.get(i),
                        local.ports.isEmpty() ? null : local.ports.get(j),
                        trafficClass));
            }
        }
        return filters;
    }

    private static End end(List<String> words) {
        if (words.isEmpty() || words.size() > 2) {
            throw new IllegalArgumentException("expected an address, perhaps ports, and no options");
        }
        List<PortRange> ports = new ArrayList<>();
        if (words.size() == 2) {
            for (String range : words.get(1).split(",", MOST_PORT_RANGES)) {
                ports.add(PortRange.parse(range));
            }
        }
        String address = words.getFirst();
        boolean assigned = address.equals("assigned");
        return new End(assigned || address.equals("any") ? null : prefix(address), assigned, List.copyOf(ports));
    }

    /** Bits beyond the length should be zero, but PCRFs do write a UE's whole address with /64. */
    private static IpPrefix prefix(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return IpAddress.parse(text).alone();
        }
        int length = Integer.parseInt(text.substring(slash + 1));
        return switch (IpAddress.parse(text.substring(0, slash))) {
            case Ipv4Address ipv4 ->
                new Ipv4Prefix(new Ipv4Address(ipv4.bits() & new Ipv4Prefix(Ipv4Address.ANY, length).mask()), length);
            case Ipv6Address ipv6 -> Ipv6Prefix.around(ipv6, length);
        };
    }

    private static List<PortRange> listed(@Nullable PortRange ports) {
        return ports == null ? List.of() : List.of(ports);
    }

    @Override
    public String toString() {
        return "permit " + (out ? "out " : "in ") + (protocol == null ? "ip" : Integer.toString(protocol.number()))
                + " from " + from + " to " + to;
    }
}
