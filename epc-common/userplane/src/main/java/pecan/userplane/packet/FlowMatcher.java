package pecan.userplane.packet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PortRange;
import pecan.protocols.qos.FlowFilter;

/** A list of {@link FlowFilter}s in plain numbers. It never changes, so any number of sessions may share it. */
public final class FlowMatcher {
    private final Test[] tests;

    public FlowMatcher(List<FlowFilter> filters) {
        tests = filters.stream().map(Test::new).toArray(Test[]::new);
    }

    /** Whether any of the filters does. */
    public boolean matches(PacketFields packet) {
        for (Test test : tests) {
            if (test.passes(packet)) {
                return true;
            }
        }
        return false;
    }

    private static final class Test {
        private final boolean up;
        private final boolean down;
        private final int protocol;
        private final int remoteFirst;
        private final int remoteLast;
        private final int ueFirst;
        private final int ueLast;
        private final int classValue;
        private final int classMask;
        private final @Nullable IpPrefix remote;

        Test(FlowFilter filter) {
            up = filter.direction().includes(true);
            down = filter.direction().includes(false);
            protocol = filter.protocol() == null
                    ? PacketFields.ABSENT
                    : filter.protocol().number();
            remoteFirst = first(filter.remotePorts());
            remoteLast = last(filter.remotePorts());
            ueFirst = first(filter.uePorts());
            ueLast = last(filter.uePorts());
            classMask =
                    filter.trafficClass() == null ? 0 : filter.trafficClass().mask();
            classValue =
                    filter.trafficClass() == null ? 0 : filter.trafficClass().value() & classMask;
            remote = filter.remote();
        }

        boolean passes(PacketFields packet) {
            return packet.remotePort >= remoteFirst
                    && packet.remotePort <= remoteLast
                    && packet.uePort >= ueFirst
                    && packet.uePort <= ueLast
                    && (protocol == PacketFields.ABSENT || packet.protocol == protocol)
                    && (packet.uplink ? up : down)
                    && (packet.trafficClass & classMask) == classValue
                    && (remote == null || covers(remote, packet));
        }

        private static boolean covers(IpPrefix prefix, PacketFields packet) {
            return prefix instanceof Ipv4Prefix ipv4
                    ? !packet.ipv6 && ipv4.contains((int) packet.remoteLow)
                    : packet.ipv6 && ((Ipv6Prefix) prefix).contains(packet.remoteHigh, packet.remoteLow);
        }

        /** Only a filter without ports takes a packet without them. */
        private static int first(@Nullable PortRange ports) {
            return ports == null ? PacketFields.ABSENT : ports.first();
        }

        private static int last(@Nullable PortRange ports) {
            return ports == null ? Integer.MAX_VALUE : ports.last();
        }
    }
}
