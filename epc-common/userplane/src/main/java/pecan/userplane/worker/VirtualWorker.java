package pecan.userplane.worker;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.forwarding.SgiLink;
import pecan.userplane.forwarding.Siblings;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.Receipt;

/** Forwards over the environment's own network, on the node's thread: each datagram is a batch of one. */
public final class VirtualWorker implements Workers {
    private final List<Network.UdpSocket> sockets = new ArrayList<>();
    private final Forwarder forwarder;

    private record Sink(Network.UdpSocket socket) implements DatagramSink {
        @Override
        public void send(
                int address,
                int port,
                int dscp,
                ByteBuffer buffer,
                int offset,
                int length,
                Receipt receipt,
                int amount) {
            socket.send(new Ipv4Address(address).port(port), Octets.copyOf(buffer, offset, length), dscp);
            receipt.sent(amount);
        }

        @Override
        public void flush() {}
    }

    public VirtualWorker(Environment env, Ipv4Address address, @Nullable Sgi sgi, Assembly assembly) {
        try {
            DatagramSink gtpu = bind(env, address.port(GtpuPdu.PORT), this::fromGtpu);
            forwarder = assembly.over(
                    gtpu,
                    switch (sgi) {
                        case null -> SgiLink.none();
                        case Sgi.Udp udp ->
                            SgiLink.over(udp, bind(env, address.port(Gre.PORT), (_, datagram) -> fromGre(datagram)));
                        case Sgi.Tun tun ->
                            throw new UnavailableException("TUN device " + tun.device()
                                    + " cannot be part of a virtual network. Set pgw.sgi=udp.");
                    },
                    Siblings.NONE);
        } catch (UnavailableException e) {
            close();
            throw e;
        }
    }

    private DatagramSink bind(Environment env, Endpoint local, Network.UdpHandler handler) {
        Network.UdpSocket socket = env.network().bindUdp(local, handler);
        sockets.add(socket);
        return new Sink(socket);
    }

    private void fromGtpu(Endpoint from, Octets datagram) {
        forwarder.fromGtpu(
                from.address().bits(), from.port(), withHeadroom(datagram), DatagramPort.HEADROOM, datagram.length());
    }

    private void fromGre(Octets datagram) {
        forwarder.fromGre(withHeadroom(datagram), DatagramPort.HEADROOM, datagram.length());
    }

    private static ByteBuffer withHeadroom(Octets datagram) {
        byte[] bytes = new byte[DatagramPort.HEADROOM + datagram.length()];
        datagram.copyTo(bytes, DatagramPort.HEADROOM);
        return ByteBuffer.wrap(bytes);
    }

    @Override
    public int count() {
        return 1;
    }

    @Override
    public void submit(int lane, Consumer<Forwarder> task) {
        task.accept(forwarder);
    }

    @Override
    public String description() {
        return "virtual";
    }

    @Override
    public void close() {
        sockets.forEach(Network.UdpSocket::close);
    }
}
