package pecan.userplane;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.Recorder;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Signal;
import pecan.runtime.virtual.VirtualEnvironment;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Network;
import pecan.userplane.counters.Totals;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.Sgi;

/** One user plane in a virtual world, with scripted peers around it. */
final class VirtualGateway implements Events {
    final VirtualWorld world = new VirtualWorld(1);
    final VirtualEnvironment env = world.newEnvironment("gateway");
    final List<Object> events = new ArrayList<>();
    final List<Frame> frames = new ArrayList<>();
    final List<String> signals = new ArrayList<>();
    final UserPlane plane;
    private final Ipv4Address address;

    final class Peer {
        private final List<Octets> received = new ArrayList<>();
        private final Network.UdpSocket socket;
        private final int gatewayPort;

        private Peer(Endpoint local, int gatewayPort) {
            this.gatewayPort = gatewayPort;
            socket = world.newEnvironment("peer").network().bindUdp(local, (_, datagram) -> received.add(datagram));
        }

        void send(Octets... datagrams) {
            for (Octets datagram : datagrams) {
                socket.send(address.port(gatewayPort), datagram);
            }
            world.runFor(ofMillis(10));
        }

        /** What has come since it was last asked. */
        List<Octets> received() {
            world.runFor(ofMillis(10));
            List<Octets> taken = List.copyOf(received);
            received.clear();
            return taken;
        }
    }

    VirtualGateway(Ipv4Address address, Sgi sgi, HoldLimits limits) {
        this.address = address;
        plane = UserPlane.open(env, new UserPlane.Settings(PacketIo.AUTO, 1, limits), address, sgi, this);
        env.tap().record(new Scope(List.of(), Set.of(Scope.Extra.PACKETS), 1000), new Recorder() {
            @Override
            public void add(Frame frame) {
                frames.add(frame);
            }

            @Override
            public void add(Signal signal) {
                signals.add(signal.label());
            }
        });
    }

    Peer gtpuPeer(Ipv4Address peer) {
        return gtpuPeer(peer.port(GtpuPdu.PORT));
    }

    Peer gtpuPeer(Endpoint peer) {
        return new Peer(peer, GtpuPdu.PORT);
    }

    Peer host(Endpoint host) {
        return new Peer(host, Gre.PORT);
    }

    /** The totals, which must balance. */
    Totals totals() {
        Totals totals = world.await(plane.totals());
        assertThat(totals.isBalanced()).as("%s balance", totals).isTrue();
        return totals;
    }

    TunnelCounters counters(int teid) {
        return world.await(plane.counters(new Teid(teid)));
    }

    @Override
    public void holding(Teid local) {
        events.add(local);
    }

    @Override
    public void errorIndication(TunnelEndpoint remote) {
        events.add(remote);
    }
}
